import { busLine } from '$lib/cards/backplane';
import type { Circuit } from '$lib/sim/circuit';
import { ohmsBetween } from '$lib/sim/passives';
import type { MeterMode, MeterReading } from './readings';
import { Tip } from './tip';

/** Direct voltage, and resistance with a continuity test. Chips count as open between their pins. */
export class Multimeter {
  mode: MeterMode = 'volts';
  readonly red: Tip;
  readonly black: Tip;

  constructor(private readonly circuit: Circuit) {
    this.red = new Tip(circuit);
    this.black = new Tip(circuit);
  }

  read(): MeterReading {
    const { mode, red, black } = this;
    const value = mode === 'volts' ? this.volts() : this.ohms();
    return { mode, red: red.point, black: black.point, value };
  }

  private volts(): number {
    return this.red.point ? Math.round((this.red.volts - this.black.volts) * 100) / 100 : 0;
  }

  private ohms(): number | null {
    const { circuit, red, black } = this;
    if (!red.point) return null;
    const common = circuit.net(black.point ?? busLine('0V'));
    const net = circuit.net(red.point);
    // Leads to ground join their nets through 0 V.
    const ohms = net.rail === 0 && common.rail === 0 ? 0 : ohmsBetween(circuit, net, common);
    return ohms === Infinity ? null : Math.round(ohms);
  }
}
