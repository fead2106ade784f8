import { CELLS_PER_BYTE, type Encoding } from '$lib/chips/recording/cells';
import { CRC_BYTES } from '$lib/chips/recording/crc';
import {
  DATA_MARK_WINDOW,
  ID,
  ID_FIELD_BYTES,
  ID_MARK,
  isDataMark,
  isDeletedMark,
  sectorSize,
} from '$lib/chips/recording/marks';
import { type Track, TURN } from '../track';
import { CELL_TIME, type DecodedSector } from './sector';
import { TrackReader } from './track-reader';

/** The reading goes on this far into a second turn, for a mark that lies across the index. */
const OVERLAP_BYTES = 16;
/** A false FM mark that begins in MFM data may end this long after it. */
const FM_MARK_TIME = CELLS_PER_BYTE * CELL_TIME.fm;

/** All sectors of a track, FM and MFM, in the order in which they pass the head. */
export function decodeTrack(track: Track | null): DecodedSector[] {
  if (!track?.length) return [];
  const mfm = findSectors(track, 'mfm');
  // MFM data can look like an FM mark, but not the other way round.
  const sound = mfm.filter(({ dataCrcGood }) => dataCrcGood);
  const fm = findSectors(track, 'fm', sound).filter(
    ({ idCrcGood, position }) => idCrcGood || !mfm.some((sector) => covers(sector, position)),
  );
  return [...mfm, ...fm].sort((first, second) => first.position - second.position);
}

function covers(sector: DecodedSector, position: number): boolean {
  return (position - sector.position + TURN) % TURN <= sector.end - sector.position + FM_MARK_TIME;
}

/** Passes over the stretches that `known` sectors take. */
function findSectors(
  track: Track,
  encoding: Encoding,
  known: readonly DecodedSector[] = [],
): DecodedSector[] {
  const ahead = [...known];
  const reader = new TrackReader(track, encoding);
  const byteTime = CELLS_PER_BYTE * CELL_TIME[encoding];
  const sectors: DecodedSector[] = [];
  let limit = TURN + OVERLAP_BYTES * byteTime;
  while (reader.position < limit) {
    if (reader.mark === ID_MARK) {
      // Stop short of meeting the first sector again.
      limit = Math.min(limit, reader.position + TURN - byteTime);
      sectors.push(readSector(reader));
    } else if (ahead.length > 0 && reader.position >= ahead[0].position) {
      reader.skipTo(ahead.shift()!.end);
    } else {
      reader.hunt();
    }
  }
  return sectors;
}

/** Goes on from an ID mark. Another ID mark in place of the data mark is left for the caller. */
function readSector(reader: TrackReader): DecodedSector {
  const start = Math.round(reader.position);
  const id = reader.field(ID_FIELD_BYTES);
  const idCrcGood = reader.crcGood;
  const reach = DATA_MARK_WINDOW[reader.encoding];
  for (let count = 0; count < reach && reader.mark === null; count++) reader.hunt();

  const { mark } = reader;
  const hasData = mark !== null && isDataMark(mark);
  const size = sectorSize(id[ID.sizeCode]);
  const data = hasData ? reader.field(size + CRC_BYTES).slice(0, size) : null;
  const position = start % TURN;
  return {
    cylinder: id[ID.track],
    side: id[ID.side],
    sector: id[ID.sector],
    sizeCode: id[ID.sizeCode],
    data,
    deleted: hasData && isDeletedMark(mark),
    idCrcGood,
    dataCrcGood: hasData && reader.crcGood,
    encoding: reader.encoding,
    position,
    end: position + Math.round(reader.position) - start,
  };
}
