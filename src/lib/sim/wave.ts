import type { Time } from './time';

/** A steady square wave, kept as a description instead of millions of events. */
export interface Wave {
  readonly period: Time;
  /** How long it is high in each period. */
  readonly high: Time;
  /** The time of any one rising edge. */
  readonly rise: Time;
  /** It has no edges until after this time. */
  readonly from: Time;
}

function phaseAt(wave: Wave, time: Time): Time {
  const phase = (time - wave.rise) % wave.period;
  return phase < 0 ? phase + wave.period : phase;
}

export function waveLevel(wave: Wave, time: Time): 0 | 1 {
  return phaseAt(wave, Math.max(time, wave.from)) < wave.high ? 1 : 0;
}

/** The first rising edge after the time. */
export function nextRise(wave: Wave, time: Time): Time {
  const start = Math.max(time, wave.from);
  return start + wave.period - phaseAt(wave, start);
}

/** The first falling edge after the time. */
export function nextFall(wave: Wave, time: Time): Time {
  const start = Math.max(time, wave.from);
  return start + wave.period - phaseAt(wave, start - wave.high);
}

export function nextEdge(wave: Wave, time: Time): Time {
  return Math.min(nextRise(wave, time), nextFall(wave, time));
}

/** The wave behind an inverter. */
export function invertWave(wave: Wave, delay: Time): Wave {
  return {
    period: wave.period,
    high: wave.period - wave.high,
    rise: wave.rise + wave.high + delay,
    from: wave.from + delay,
  };
}
