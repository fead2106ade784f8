import type { Drive } from '$lib/floppy/drive';
import type { DriveJumper, DriveModelName, Tpi } from '$lib/floppy/drive-model';
import { type AdjustmentName, RANGES, turned } from '$lib/floppy/service/adjustments';
import { alignmentDiskette, isSoundAlignment } from '$lib/floppy/service/alignment';
import type {
  ExerciserCommand,
  ExerciserSwitches,
  Writing,
} from '$lib/floppy/service/exerciser-controls';
import { BenchError } from '../bench-error';
import { insertAndClose } from '../perform/drives';
import type { Handlers } from '../perform/handlers';
import { completeComputer } from '../perform/presets';
import { setPower } from '../perform/rack';
import type { DriveName } from '../setup';

export type ServiceDriveAction = { drive: DriveName } & (
  | /** Another drive, in adjustment, takes this one's place. */
    { kind: 'service-model'; model: DriveModelName }
  | { kind: 'service-jumper'; name: DriveJumper; closed: boolean }
  | { kind: 'service-tpi'; tpi: Tpi }
  /** What a hand does to a trimmer or a screw. */
  | { kind: 'service-turn'; name: AdjustmentName; steps: number }
  /** What time and hard use do: for preparing an exercise. */
  | { kind: 'service-set'; name: AdjustmentName; value: number }
  | { kind: 'service-clean' }
  /** Inserts an unspoilt alignment diskette, from the box if there is one, and closes the lever. */
  | { kind: 'service-alignment-disk' }
);

export type ServiceAction =
  | ServiceDriveAction
  /** Moves the drive cable from the card to the exerciser, or back. */
  | { kind: 'service-exerciser'; on: boolean }
  | { kind: 'service-switches'; switches: Partial<ExerciserSwitches> }
  | { kind: 'service-key'; command: ExerciserCommand }
  | { kind: 'service-write'; writing: Writing | null }
  /** Switches off, fills the rack as `setup computer` does, and moves the cable to the card. */
  | { kind: 'service-computer' };

function demand(present: boolean, { model }: Drive, de: string, en: string): void {
  if (present) return;
  throw new BenchError({ de: `Dieses Laufwerk hat ${de}.`, en: `The ${model.name} has ${en}.` });
}

export const SERVICE_HANDLERS: Handlers<ServiceAction> = {
  'service-model': ({ rack }, { drive, model }) => rack.drives[drive].setModel(model),
  'service-jumper'({ rack }, { drive: letter, name, closed }) {
    const drive = rack.drives[letter];
    demand(drive.model.jumpers.includes(name), drive, `keine Brücke ${name}`, `no jumper ${name}`);
    drive.setJumper(name, closed);
  },
  'service-tpi'({ rack }, { drive: letter, tpi }) {
    const drive = rack.drives[letter];
    const offered = drive.model.tpi.includes(tpi);
    demand(offered, drive, `keine Einstellung für ${tpi} tpi`, `no setting for ${tpi} tpi`);
    drive.setTpi(tpi);
  },
  'service-turn'({ rack }, { drive: letter, name, steps }) {
    const drive = rack.drives[letter];
    const offered = drive.model.adjusters.includes(name);
    demand(offered, drive, 'dafür keinen Einsteller', `no trimmer or screw for "${name}"`);
    if (!Number.isInteger(steps)) throw new BenchError('A turn is a whole number of steps');
    drive.adjust(name, turned(name, drive.adjustments[name], steps));
  },
  'service-set'({ rack }, { drive, name, value }) {
    const { least, most, unit } = RANGES[name];
    if (!(value >= least && value <= most)) {
      throw new BenchError(`"${name}" can be set from ${least} to ${most} ${unit}`);
    }
    rack.drives[drive].adjust(name, value);
  },
  'service-clean': ({ rack }, { drive }) => rack.drives[drive].adjust('dirt', 0),
  'service-alignment-disk'(bench, { drive }) {
    const { box } = bench;
    const diskette = box.all.find(isSoundAlignment) ?? box.add(alignmentDiskette(box.nextId));
    diskette.writeProtected = true;
    insertAndClose(bench, drive, diskette);
  },
  'service-exerciser': ({ rack }, { on }) => rack.change({ exerciser: on }),
  'service-switches': ({ rack }, { switches }) => rack.exerciser.set(switches),
  'service-key': ({ rack }, { command }) => rack.exerciser.press(command),
  'service-write': ({ rack }, { writing }) => rack.exerciser.write(writing),
  'service-computer'(bench) {
    setPower(bench, false);
    bench.rack.change({ ...completeComputer(), exerciser: false });
  },
};
