import { existsSync, readFileSync } from 'node:fs';
import { Diskette } from '$lib/floppy/diskette';
import { encodeTrack } from '$lib/floppy/sectors';
import { TURN } from '$lib/floppy/track';
import { nextSeed } from '$lib/sim/random';

export const LAYOUTS = {
  mfm: { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 },
  fm: { encoding: 'fm', gap4a: 40, gap1: 26, gap3: 27 },
};

export function randomBytes(length, seed) {
  let state = nextSeed(seed * 7919 + 1);
  return Uint8Array.from({ length }, () => (state = nextSeed(state)) >>> 24);
}

/** Eight sectors of random data: 512 bytes each in MFM, 256 in FM. */
export function sectorsOf(encoding, cylinder = 0, side = 0) {
  const sizeCode = encoding === 'mfm' ? 2 : 1;
  return [1, 2, 3, 4, 5, 6, 7, 8].map((sector) => {
    const data = randomBytes(128 << sizeCode, cylinder * 16 + side * 8 + sector);
    return { cylinder, side, sector, sizeCode, data };
  });
}

export function trackOf(encoding, sectors = sectorsOf(encoding)) {
  return encodeTrack(sectors, LAYOUTS[encoding]);
}

/** A diskette with the tracks on side 0 of its first cylinders. */
export function disketteOf(...tracks) {
  const diskette = new Diskette('test');
  tracks.forEach((track, cylinder) => diskette.setTrack(cylinder, 0, track));
  return diskette;
}

/** Moves each flux change by up to that many nanoseconds either way. */
export function jittered(track, most, seed) {
  const noise = randomBytes(track.length, seed);
  return track.map((position, index) => position + (noise[index] / 127.5 - 1) * most);
}

/** As if it had been written at that multiple of the right speed. */
export function stretched(track, factor) {
  return track.map((position) => position * factor).filter((position) => position < TURN);
}

/** A file from outside the project. The test is skipped without it. */
export function sample(name, skip) {
  const url = new URL(`../../../../shared/samples/${name}`, import.meta.url);
  if (!existsSync(url)) skip(`The sample ${name} is not there`);
  return readFileSync(url);
}

/** The pulses of a real drive: cylinder 1, side 0, 18 sectors of 256 bytes. */
export function realPulseTimes(skip) {
  let time = 0;
  const intervals = sample('real-drive-mfm.txt', skip).toString().trim().split(/\s+/);
  return intervals.map((interval) => (time += Number(interval)));
}
