// What the lessons on fault finding ask for, beyond levels and voltages.
import { partOf } from '$lib/bench/faults/fault';
import { type Cell, done, type Text } from '$lib/course';
import { isFaulty } from '$lib/course/measurements';
import { MISSES } from '$lib/course/misses';
import { after } from '../benches';
import { condition } from '../conditions';
import { unpowered } from '../drive-conditions';
import { noLeads } from '../latches';

/** `fault` is the rest of a script's `fault` line. */
export const withHiddenFault = (bench: string, fault: string): string =>
  after(bench, `fault ${fault}`, 'conceal on');

export const underTheMagnifier = (part: string): Cell =>
  done(
    [
      condition(({ magnifier: { point } }) => point !== null && partOf(point) === part, {
        de: `Die Lupe liegt nicht über \`${part}\`.`,
        en: `The magnifier is not over \`${part}\`.`,
      }),
    ],
    { where: [part] },
  );

export const cardIsSound = condition((situation) => !isFaulty(situation), {
  de: 'Der Fehler ist noch da.',
  en: 'The fault is still there.',
});

export const mended = (hint: Text): Cell => done([cardIsSound], { hint });

const GROUND = 'MP.0V';
const NOT_ON_OHMS = {
  de: 'Das Multimeter steht auf Volt. Stelle es auf Ω.',
  en: 'The multimeter is set to volts. Set it to Ω.',
};
const WRONG_PAIR = {
  de: 'Die beiden Messleitungen liegen nicht an den verlangten Punkten.',
  en: 'The two leads are not on the points that are asked for.',
};

const inOhms = (ohms: number | null): string => (ohms === null ? 'OL' : `${ohms} Ω`);

/** The resistance between two points, either way round, with the power off. */
export function continuity(point: string, other: string, sound: 'joined' | 'apart'): Cell {
  const soundOhms = sound === 'joined' ? 0 : null;
  return {
    kind: 'measure',
    entry: { by: 'instrument' },
    solution: inOhms(soundOhms),
    where: [point, other],
    judge({ situation }) {
      if (!situation?.meter.red)
        return { right: false, value: '', miss: MISSES.noMeter, void: true };
      const { mode, red, black, value: ohms } = situation.meter;
      if (mode !== 'ohms') return { right: false, value: '', miss: NOT_ON_OHMS, void: true };
      const value = inOhms(ohms);
      const leads = [red, black ?? GROUND];
      if (!leads.includes(point) || !leads.includes(other))
        return { right: false, value, miss: WRONG_PAIR };
      const unmet = [unpowered, noLeads].find(({ holds }) => !holds(situation));
      if (unmet) return { right: false, value, miss: MISSES.whenMeasuring(unmet.miss) };
      return { right: true, value, deviates: ohms !== soundOhms };
    },
  };
}
