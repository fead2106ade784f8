// The levels that the live schematic shows. A net is observed only while the page asks for it,
// since an observer switches off the shortcuts that would leave the net stale.
import type { Bench } from '$lib/bench/bench';
import { type LevelReading, levelReading } from '$lib/bench/instruments/readings';
import type { Circuit } from '$lib/sim/circuit';
import { type Level, type Net, type Observer, OPEN } from '$lib/sim/net';

/** A pulse is shown for this many readings: a quarter of a second, at any speed of the bench. */
export const PULSE_READINGS = 8;

/** A pulse is a return to a level that the net has had since the last reading but one. */
class PulseCatcher implements Observer {
  private level: Level = OPEN;
  private clocked = false;
  /** One bit for each level, since the last reading and in the stretch before it. */
  private levels = 0;
  private earlierLevels = 0;
  private afterglow = 0;

  onChange({ level, wave }: Net): void {
    this.clocked = wave !== null;
    if (level === this.level) return;
    if ((this.levels | this.earlierLevels) & (1 << level)) this.afterglow = PULSE_READINGS;
    this.level = level;
    this.levels |= 1 << level;
  }

  read(): LevelReading {
    const pulsing = this.clocked || this.afterglow > 0;
    this.afterglow = Math.max(0, this.afterglow - 1);
    this.earlierLevels = this.levels;
    this.levels = 1 << this.level;
    return levelReading(pulsing ? 'pulses' : this.level);
  }
}

function tipsOn({ instruments: { probe, meter, scope } }: Bench): string[] {
  const tips = [probe.point, meter.red.point, meter.black.point, ...scope.points];
  return tips.filter((point) => point !== null);
}

export class WiresDesk {
  private circuit: Circuit | undefined;
  private readonly catchers = new Map<string, PulseCatcher>();

  constructor(private readonly shown: () => Bench) {}

  /**
   * What has been on these points since the last call. Any others are let go. On a concealed
   * bench it is null for all that no tip is on.
   */
  read(asked: readonly string[]): (LevelReading | null)[] {
    const bench = this.shown();
    const { circuit, setup } = bench.rack;
    const points = setup.concealed ? tipsOn(bench).filter((tip) => asked.includes(tip)) : asked;
    this.keepOnly(circuit === this.circuit ? points : []);
    this.circuit = circuit;
    const fresh = [...new Set(points)]
      .filter((point) => !this.catchers.has(point))
      .map((point) => [point, new PulseCatcher()] as const);
    if (fresh.length > 0) circuit.observeAll(fresh);
    for (const [point, catcher] of fresh) this.catchers.set(point, catcher);
    const readings = new Map([...this.catchers].map(([point, each]) => [point, each.read()]));
    return asked.map((point) => readings.get(point) ?? null);
  }

  release(): void {
    this.keepOnly([]);
  }

  private keepOnly(points: readonly string[]): void {
    const unwanted = [...this.catchers].filter(([point]) => !points.includes(point));
    this.circuit?.unobserve(...unwanted.map(([, catcher]) => catcher));
    for (const [point] of unwanted) this.catchers.delete(point);
  }
}
