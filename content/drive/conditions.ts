// States of the drive on the service bench, and of the exerciser.
import type { Condition } from '$lib/course';
import { DRIVE_MODELS, type DriveModelName } from '$lib/floppy/drive-model';
import { condition, powered } from '../fdc/conditions';
import { headOn, LOADED, motorAtSpeed, onTheCable, selected } from '../fdc/drive-conditions';

export const isModel = (model: DriveModelName): Condition =>
  condition(({ drives }) => drives.A.model === model, {
    de: `Laufwerk A ist kein ${DRIVE_MODELS[model].name}.`,
    en: `Drive A is not a ${DRIVE_MODELS[model].name}.`,
  });

export const ON_THE_EXERCISER: readonly Condition[] = [
  powered,
  onTheCable('A'),
  condition(({ setup }) => setup.exerciser, {
    de: 'Das Kabel steckt nicht am Exerciser.',
    en: 'The cable is not on the exerciser.',
  }),
];
export const SELECTED: readonly Condition[] = [...ON_THE_EXERCISER, selected('A')];

export const ALIGNMENT_DISKETTE: readonly Condition[] = [
  ...LOADED,
  condition(({ drives }) => drives.A.diskette?.alignment !== undefined, {
    de: 'Im Laufwerk steckt nicht die Justierdiskette.',
    en: 'The diskette in the drive is not the alignment diskette.',
  }),
  condition(({ drives }) => drives.A.diskette?.alignment === 'sound', {
    de: 'Diese Justierdiskette ist verdorben. Nimm eine neue.',
    en: 'This alignment diskette is spoilt. Take a new one.',
  }),
];

export const WORK_DISKETTE: readonly Condition[] = [
  ...LOADED,
  condition(({ drives }) => drives.A.diskette?.alignment === undefined, {
    de: 'Im Laufwerk steckt die Justierdiskette. Nimm hierfür eine gewöhnliche.',
    en: 'The alignment diskette is in the drive. Use an ordinary one for this.',
  }),
];

export const headsLoaded = condition(({ drives }) => drives.A.headLoaded, {
  de: 'Die Köpfe liegen nicht auf der Diskette.',
  en: 'The heads are not on the diskette.',
});

export const spinning = (diskette: readonly Condition[]): Condition[] => [
  ...SELECTED,
  ...diskette,
  motorAtSpeed,
  headsLoaded,
];

/** The drive reads a track, counted at 96 tpi. */
export const reading = (diskette: readonly Condition[], track: number): Condition[] => [
  ...spinning(diskette),
  condition(({ drives }) => drives.A.tpi === 96, {
    de: 'Das Laufwerk ist auf 48 tpi gesteckt. Die Spurnummern gelten für 96 tpi.',
    en: 'The drive is jumpered for 48 tpi. The track numbers are for 96 tpi.',
  }),
  headOn(track),
];

export const onSide = (side: 0 | 1): Condition =>
  condition(({ exerciser }) => exerciser.side === side, {
    de: `Am Exerciser ist nicht Seite ${side} gewählt.`,
    en: `Side ${side} is not chosen on the exerciser.`,
  });

export const WRITTEN: readonly Condition[] = [
  condition(({ drives }) => Boolean(drives.A.diskette?.recordedTracks), {
    de: 'Die Diskette ist noch leer. Beschreibe die Spur.',
    en: 'The diskette is still blank. Write the track.',
  }),
  condition(({ exerciser }) => exerciser.writing === null, {
    de: 'Der Exerciser schreibt noch. Solange liest das Laufwerk nicht.',
    en: 'The exerciser is still writing, and so the drive does not read.',
  }),
];
