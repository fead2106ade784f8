// A track's flux changes as bytes: a format number, then the deflated distances between them as
// 32-bit numbers, low byte first. A formatted track shrinks from 160 KB to one or two.
import { deflateSync, inflateSync } from 'fflate';
import type { Track } from '$lib/floppy/diskette';

const FORMAT = 1;

export function packTrack(track: Track): Uint8Array {
  const distances = new DataView(new ArrayBuffer(track.byteLength));
  track.forEach((position, index) => {
    distances.setUint32(4 * index, position - (index > 0 ? track[index - 1] : 0), true);
  });
  const deflated = deflateSync(new Uint8Array(distances.buffer), { level: 1 });
  const packed = new Uint8Array(1 + deflated.length);
  packed[0] = FORMAT;
  packed.set(deflated, 1);
  return packed;
}

export function unpackTrack(packed: Uint8Array): Track {
  if (packed[0] !== FORMAT) throw new Error('A diskette was saved by a newer version of MFA Lab');
  const bytes = inflateSync(packed.subarray(1));
  const distances = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const track = new Uint32Array(bytes.length / 4);
  for (let index = 0, position = 0; index < track.length; index++) {
    track[index] = position += distances.getUint32(4 * index, true);
  }
  return track;
}
