import { VOLTS } from '$lib/sim/net';
import {
  type Coupling,
  DEFAULT_SETTINGS,
  type ScopeSettings,
  TIME_STEPS,
  VOLT_STEPS,
} from './settings';
import type { Findings } from './survey';

/** A period is to take up at most so many divisions. */
const PERIOD_DIVISIONS = 5;

interface Fit {
  readonly coupling: Coupling;
  readonly volts: number;
  readonly position: number;
  /** For the trigger. */
  readonly level: number;
}

/** Fits a signal into so many divisions, from `bottom` upwards. */
function fit(findings: Findings | null, bottom: number, divisions: number): Fit {
  if (!findings) return { coupling: 'dc', volts: 2, position: bottom, level: 0 };
  const { min, max, analogue } = findings;
  const rangeFor = (volts: number): number =>
    VOLT_STEPS.find((step) => volts <= step * divisions) ?? VOLT_STEPS.at(-1)!;
  const swing = max - min;
  // An analogue signal is shown without its bias, unless it rises from near 0 V as a level does.
  if (analogue && (min < 0 || min > swing / 4)) {
    // Off the centre line, so that the noise between bursts does not trigger.
    const level = Math.round((swing / 8) * 100) / 100;
    return { coupling: 'ac', volts: rangeFor(swing), position: bottom + divisions / 2, level };
  }
  return {
    coupling: 'dc',
    volts: rangeFor(Math.max(analogue ? 0 : VOLTS.high, max, -min)),
    position: min < 0 ? bottom + divisions : bottom,
    level: Math.round((min + max) * 5) / 10,
  };
}

/** Settings that show what was found. An unused channel has no findings. */
export function settingsFor(findings: readonly (Findings | null)[]): ScopeSettings {
  const both = findings.every((found) => found);
  const divisions = both ? 3 : 6;
  const fits = [fit(findings[0], both ? 0 : -3, divisions), fit(findings[1], -3, divisions)];
  const settings: ScopeSettings = {
    ...DEFAULT_SETTINGS,
    coupling1: fits[0].coupling,
    coupling2: fits[1].coupling,
    voltsPerDivision1: fits[0].volts,
    voltsPerDivision2: fits[1].volts,
    position1: fits[0].position,
    position2: fits[1].position,
    source: findings[0] || !findings[1] ? 1 : 2,
  };
  // The slower signal triggers, so that both stand still if one is derived from the other.
  const periods = findings.map((found) => found?.period ?? 0);
  const period = Math.max(...periods);
  if (period === 0) {
    const source = findings[0] ? 0 : 1;
    return findings[source]?.analogue ? { ...settings, level: fits[source].level } : settings;
  }
  const slower = periods.indexOf(period);
  return {
    ...settings,
    timePerDivision: TIME_STEPS.find((step) => period <= step * PERIOD_DIVISIONS)!,
    source: slower === 0 ? 1 : 2,
    level: fits[slower].level,
  };
}
