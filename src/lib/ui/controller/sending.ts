import type { Action } from '$lib/bench/actions';
import { cardNumber } from '$lib/bench/setup';
import type { Situation } from '$lib/bench/situation';

const PORTS_PER_CARD = 0x10;

/** The command register is the card's first port. */
export function commandPort({ setup }: Situation): number {
  return cardNumber(setup) * PORTS_PER_CARD;
}

/** What a person does at the generator to send a command, however they find it. */
export function actionsToSend(word: number, situation: Situation): Action[] {
  const { on, repeat, held } = situation.generator;
  const actions: Action[] = [];
  // Keys are let go first, so that no strobe reaches the new address too early.
  if (repeat) actions.push({ kind: 'repeat', on: false });
  for (const key of held) actions.push({ kind: 'release', key });
  if (!on) actions.push({ kind: 'generator', on: true });
  return [
    ...actions,
    { kind: 'address', value: commandPort(situation) },
    { kind: 'data', value: word },
    { kind: 'tap', key: 'IOW' },
  ];
}
