import type { CardName } from '$lib/bench/setup';
import type { Situation } from '$lib/bench/situation';
import { m } from '../../i18n';

/** Why the screen is dark or still blank; null once the computer has written on it. */
export function screenAdvice({ terminal, setup, generator, display }: Situation): string | null {
  const has = (card: CardName): boolean => setup.cards.includes(card);
  if (!setup.power) return m.panel_dark_power();
  if (!has('video')) return m.panel_dark_video();
  if (!has('cpu')) return m.panel_dark_cpu();
  if (!terminal.lit) return m.panel_dark();
  if (terminal.recent) return null;
  if (has('generator') && generator.on) return m.panel_blank_generator();
  if (has('display') && display.halt) return m.panel_blank_halted();
  if (!has('rom 0000')) return m.panel_blank_no_rom();
  // A fault may have hung the computer, and then it is not waiting for anything.
  return setup.concealed ? m.panel_space_after_power() : m.panel_waits_for_space();
}
