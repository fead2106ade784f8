import type { Analogue } from './analogue';
import type { Net } from './net';

/**
 * One pin that carries a voltage for instruments to see; chips' inputs do not read it. A snapshot
 * does not keep it, so a chip puts it out again in `rewired`.
 */
export class AnalogueOutput {
  private signal: Analogue | number | null = null;
  private net: Net | null = null;

  constructor(readonly node: number) {}

  /** Whether an instrument is on the net. A chip need not put out what nobody hears. */
  get heard(): boolean {
    return this.net !== null && this.net.observers.length > 0;
  }

  /** Takes effect at once. A number is a steady voltage, and null lets go of the pin. */
  set(signal: Analogue | number | null): void {
    if (signal === this.signal) return;
    this.signal = signal;
    if (this.net?.analogueOutputs.includes(this)) this.net.tellObservers();
  }

  get value(): Analogue | number | null {
    return this.signal;
  }

  /** Takes up a new net. The pin of a chip without power puts nothing on it. */
  connect(net: Net, live: boolean): void {
    this.net = net;
    if (live && !net.analogueOutputs.includes(this)) net.analogueOutputs.push(this);
  }
}
