import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Encoding } from '../recording/cells';

/** The slow pins on the drive's side. The getters say what a level means. */
export class DriveLines {
  readonly step: Output;
  readonly dirc: Output;
  readonly hld: Output;
  readonly tg43: Output;
  private readonly readyPin: Input;
  private readonly hlt: Input;
  private readonly ip: Input;
  private readonly tr00: Input;
  private readonly wprt: Input;
  private readonly wf: Input;
  private readonly dden: Input;
  private readonly test: Input;

  constructor(pins: Pins, onChange: () => void) {
    this.step = pins.output('STEP');
    this.dirc = pins.output('DIRC');
    this.hld = pins.output('HLD');
    this.tg43 = pins.output('TG43');
    this.readyPin = pins.input('READY', onChange);
    this.hlt = pins.input('HLT', onChange);
    this.ip = pins.input('/IP', onChange);
    this.tr00 = pins.input('/TR00', onChange);
    this.wprt = pins.input('/WPRT', onChange);
    this.wf = pins.input('/WF', onChange);
    this.dden = pins.input('/DDEN', () => pins.withdrawForecast());
    this.test = pins.input('/TEST');
  }

  powerOn(): void {
    for (const output of [this.step, this.dirc, this.hld, this.tg43]) output.set(0);
  }

  get ready(): boolean {
    return this.readyPin.value === 1;
  }

  get headEngaged(): boolean {
    return this.hlt.value === 1;
  }

  get atIndex(): boolean {
    return this.ip.value === 0;
  }

  get atTrack0(): boolean {
    return this.tr00.value === 0;
  }

  get writeProtected(): boolean {
    return this.wprt.value === 0;
  }

  /** Valid only while WG is high; otherwise the pin is the output /VFOE. */
  get writeFault(): boolean {
    return this.wf.value === 0;
  }

  get encoding(): Encoding {
    return this.dden.value === 0 ? 'mfm' : 'fm';
  }

  get testing(): boolean {
    return this.test.value === 0;
  }
}
