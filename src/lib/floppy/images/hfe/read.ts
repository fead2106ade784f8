import { MS } from '$lib/sim/time';
import type { Remark } from '../../remark';
import { decodeTrack } from '../../sectors';
import { ByteReader, startsWith, wordAt } from '../bytes';
import type { Finding, Findings, Place } from '../findings';
import { damaged, ImageError, impossible } from '../image-error';
import { assemble, placesOf, SIDES, type SourceTrack, tooDense } from '../reach';
import type { Contents } from '../sector-image';
import { fluxOf, type Timing } from './cells';
import { BLOCK, HALF_BLOCK, HEADER, LIST_ENTRY, offsetOf, SIGNATURE, SIGNATURE_V3 } from './fields';

const NAME = 'HFE';
const MOST_CYLINDERS = 100;
/** In kbit/s. A 360 rpm drive reads our diskettes at about 300. */
const RATE = { least: 100, from360Rpm: 275, to360Rpm: 330 } as const;
const SLOWDOWN_FROM_360_RPM = 360 / 300;

const NO_SECTORS: Finding = {
  de: 'Das Abbild enthält keinen FM- oder MFM-Sektor, den der Controller lesen kann',
  en: 'The image holds no FM or MFM sector that the controller can read',
};

export function isHfe(bytes: Uint8Array): boolean {
  return startsWith(bytes, SIGNATURE) || startsWith(bytes, SIGNATURE_V3);
}

export function readHfe(bytes: Uint8Array, id: string, warnings: Findings): Contents {
  const header = new ByteReader(bytes, NAME).take(BLOCK);
  checkHeader(header);
  const rate = wordAt(header, HEADER.bitRate);
  const timing: Timing = {
    cellTime: MS / rate / 2,
    slowdown: rate >= RATE.from360Rpm && rate <= RATE.to360Rpm ? SLOWDOWN_FROM_360_RPM : 1,
    hasCommands: startsWith(header, SIGNATURE_V3),
  };
  const cylinders = header[HEADER.cylinders];
  const listStart = wordAt(header, HEADER.trackList) * BLOCK;
  const list = new ByteReader(bytes, NAME, listStart).take(cylinders * LIST_ENTRY);
  const tracks = placesOf(cylinders, header[HEADER.sides]).map((place): SourceTrack => {
    const cells = sideOf(bytes, list, place);
    return {
      ...place,
      sectors: () => decodeTrack(fluxOf(cells, timing, () => {})),
      flux: () => fluxOf(cells, timing, (finding) => warnings.note(finding, place)),
    };
  });

  const diskette = assemble(tracks, id, warnings);

  // A high rate alone proves nothing: it may only sample a slower recording more finely.
  const hasSectors = [...diskette.tracks()].some(({ track }) =>
    decodeTrack(track).some(({ idCrcGood }) => idCrcGood),
  );
  if (!hasSectors && rate > RATE.to360Rpm) throw tooDense();
  if (!hasSectors) warnings.note(NO_SECTORS);
  diskette.writeProtected = header[HEADER.writeAllowed] === 0;
  return { diskette };
}

function checkHeader(header: Uint8Array): void {
  if (header[HEADER.revision] !== 0) {
    throw new ImageError({
      de: 'Diese Fassung des HFE-Formats ist unbekannt. Speichere das Abbild als HFE 1 oder 3.',
      en: 'This revision of the HFE format is unknown. Save the image as HFE version 1 or 3.',
    });
  }
  const check = (field: Remark, value: number, least: number, most = Infinity): void => {
    if (value < least || value > most) throw damaged(NAME, impossible(field, value));
  };
  const cylinders = { de: 'Die Zahl der Zylinder', en: 'the number of cylinders' };
  check(cylinders, header[HEADER.cylinders], 1, MOST_CYLINDERS);
  check({ de: 'Die Zahl der Seiten', en: 'the number of sides' }, header[HEADER.sides], 1, SIDES);
  check({ de: 'Die Bitrate', en: 'the bit rate' }, wordAt(header, HEADER.bitRate), RATE.least);
}

function sideOf(bytes: Uint8Array, list: Uint8Array, { cylinder, side }: Place): Uint8Array {
  const start = wordAt(list, cylinder * LIST_ENTRY) * BLOCK;
  const cells = new Uint8Array(wordAt(list, cylinder * LIST_ENTRY + 2) >> 1);
  if (cells.length === 0) return cells;
  const blocks = new ByteReader(bytes, NAME, start).take(offsetOf(side, cells.length - 1) + 1);
  for (let index = 0; index < cells.length; index += HALF_BLOCK) {
    const from = offsetOf(side, index);
    cells.set(blocks.subarray(from, from + Math.min(HALF_BLOCK, cells.length - index)), index);
  }
  return cells;
}
