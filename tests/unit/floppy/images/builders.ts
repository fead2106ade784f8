// Image files made from lists of tracks: { cylinder, side, encoding, sectors }.
import { Diskette } from '$lib/floppy/diskette';
import { readImage } from '$lib/floppy/images';
import { layOut } from '$lib/floppy/images/lay-out';
import { AdaptiveHuffman } from '$lib/floppy/images/td0/adaptive-huffman';
import { teleDiskCrc } from '$lib/floppy/images/td0/crc';
import { decodeTrack } from '$lib/floppy/sectors';
import { randomBytes } from '../fixtures';

export const ascii = (text) => [...Buffer.from(text, 'latin1')];
export const word = (value) => [value & 0xff, value >> 8];
export const english = (remarks) => remarks.map(({ en }) => en);
export const read = (bytes) => readImage(Uint8Array.from(bytes), 'test');
const padded = (bytes, length) => [...bytes, ...new Array(length - bytes.length).fill(0)];

/** `changes` has what is different about each sector, by its place in the track. */
export function track(cylinder, side, options = {}) {
  const { encoding = 'mfm', count = 8, sizeCode = 2, changes = [], ...rest } = options;
  const sectors = Array.from({ length: count }, (_, index) => {
    const id = { cylinder, side, sector: index + 1, sizeCode, ...changes[index] };
    return { data: randomBytes(128 << id.sizeCode, cylinder * 64 + side * 32 + index), ...id };
  });
  return { cylinder, side, encoding, sectors, ...rest };
}

export const ODD_TRACKS = [
  track(0, 0, { encoding: 'fm', count: 18, sizeCode: 0 }),
  track(0, 1, { count: 10, changes: [{ sector: 0xc6 }, { sector: 0 }] }),
  track(1, 0, {
    changes: [{ deleted: true }, { dataCrcGood: false }, { data: null }, { cylinder: 77, side: 5 }],
  }),
  track(2, 1, { count: 5, sizeCode: 3, changes: [{ data: new Uint8Array(1024).fill(7) }] }),
  track(41, 0, { count: 18, sizeCode: 1 }),
];

export function disketteWith(tracks) {
  const diskette = new Diskette('test');
  for (const each of tracks) diskette.setTrack(each.cylinder, each.side, layOut([each]));
  return diskette;
}

/** A line for each sector, which compares quickly and shows well. */
export function linesOf(tracks) {
  return tracks.flatMap((at) =>
    at.sectors.map((id) => {
      const { encoding = at.encoding, deleted, idCrcGood = true, dataCrcGood = true, data } = id;
      return [
        `${at.cylinder}/${at.side} ${encoding}`,
        [id.cylinder, id.side, id.sector, id.sizeCode, idCrcGood].join(),
        data ? [Boolean(deleted), dataCrcGood, Buffer.from(data).toString('base64')] : 'no data',
      ].join(' ');
    }),
  );
}

export function linesOn(diskette) {
  return linesOf([...diskette.tracks()].map((at) => ({ ...at, sectors: decodeTrack(at.track) })));
}

/** Always with both maps and the list of sizes, which our own writer avoids. */
export function imdOf(tracks) {
  const records = tracks.flatMap(({ cylinder, side, encoding, sectors, rate = 250 }) => [
    [500, 300, 250].indexOf(rate) + (encoding === 'fm' ? 0 : 3),
    ...[cylinder, side | 0xc0, sectors.length, 0xff],
    ...['sector', 'cylinder', 'side'].flatMap((key) => sectors.map((sector) => sector[key])),
    ...sectors.flatMap(({ sizeCode }) => word(128 << sizeCode)),
    ...sectors.flatMap(({ data, deleted, dataCrcGood = true }) =>
      data ? [1 + (deleted ? 2 : 0) + (dataCrcGood ? 0 : 4), ...data] : [0],
    ),
  ]);
  return Uint8Array.from([...ascii('IMD 1.17: 02/03/2004 05:06:07\r\nGr\x81n\x1a'), ...records]);
}

export function dskOf(tracks, { extended = true } = {}) {
  const cylinders = tracks.at(-1).cylinder + 1;
  const blocks = Array.from({ length: 2 * cylinders }, (_, index) => {
    const found = tracks.find(({ cylinder, side }) => 2 * cylinder + side === index);
    return found ? dskTrack(found) : [];
  });
  const signature = extended ? 'EXTENDED CPC DSK File' : 'MV - CPCEMU Disk-File';
  const header = [...padded(ascii(`${signature}\r\nDisk-Info\r\n`), 0x30), cylinders, 2];
  if (extended) header.push(0, 0, ...blocks.map(({ length }) => length / 256));
  else header.push(...word(blocks[0].length));
  return Uint8Array.from([...padded(header, 256), ...blocks.flat()]);
}

function dskTrack({ cylinder, side, encoding, sectors }) {
  const entries = sectors.flatMap(({ data, deleted, idCrcGood, dataCrcGood, ...id }) => [
    ...[id.cylinder, id.side, id.sector, id.sizeCode],
    (idCrcGood === false || dataCrcGood === false ? 0x20 : 0) | (data ? 0 : 1),
    (deleted ? 0x40 : 0) | (dataCrcGood === false ? 0x20 : 0) | (data ? 0 : 1),
    ...word(data?.length ?? 0),
  ]);
  const header = [
    ...padded(ascii('Track-Info\r\n'), 0x10),
    ...[cylinder, side, 0, encoding === 'fm' ? 1 : 2, sectors[0].sizeCode, sectors.length, 0, 0],
  ];
  const block = [
    ...padded([...header, ...entries], 256),
    ...sectors.flatMap((s) => [...(s.data ?? [])]),
  ];
  return padded(block, Math.ceil(block.length / 256) * 256);
}

const crcOf = (bytes) => teleDiskCrc(Uint8Array.from(bytes));

export function td0Header({ compression = 'none', density = 0 } = {}) {
  const version = compression === 'lzw' ? 11 : 21;
  const signature = ascii(compression === 'none' ? 'TD' : 'td');
  const header = [...signature, 0, 9, version, density, 1, 0x80, 0, 2];
  return [...header, ...word(crcOf(header))];
}

export function td0Of(tracks, options = {}) {
  const comment = [...word(8), 90, 0, 1, 0, 0, 0, ...ascii('one\0two\0')];
  const body = [...word(crcOf(comment)), ...comment, ...tracks.flatMap(td0Track), 0xff, 0, 0, 0];
  const pack = { lzw: packLzw, lzhuf: packLzhuf }[options.compression];
  return Uint8Array.from([...td0Header(options), ...(pack?.(body) ?? body)]);
}

/** A sector may bring its own `flags` and its packed `block`. */
function td0Track({ cylinder, side, encoding, sectors }) {
  const header = [sectors.length, cylinder, side | (encoding === 'fm' ? 0x80 : 0)];
  const records = sectors.flatMap(({ data, deleted, dataCrcGood = true, flags = 0, ...id }) => {
    flags |= (dataCrcGood ? 0 : 2) | (deleted ? 4 : 0) | (data ? 0 : 0x20);
    const start = [id.cylinder, id.side, id.sector, id.sizeCode, flags];
    if (flags & 0x30) return [...start, crcOf(start) & 0xff];
    const block = id.block ?? [0, ...data];
    return [...start, crcOf(data) & 0xff, ...word(block.length), ...block];
  });
  return [...header, crcOf(header) & 0xff, ...records];
}

export function lzwBlock(codes) {
  const nibbles = codes.flatMap((code) => [code & 15, (code >> 4) & 15, code >> 8]);
  const bytes = nibbles.flatMap((low, at) => (at % 2 ? [] : [low | (nibbles[at + 1] << 4)]));
  return [...word(nibbles.length), ...bytes];
}

function packLzw(bytes) {
  const blocks = [];
  for (let at = 0; at < bytes.length;) {
    const table = new Map();
    const codes = [];
    while (at < bytes.length && codes.length < 4096) {
      let code = bytes[at++];
      while (table.has(`${code},${bytes[at]}`)) code = table.get(`${code},${bytes[at++]}`);
      if (table.size < 4096 - 256) table.set(`${code},${bytes[at]}`, 256 + table.size);
      codes.push(code);
    }
    blocks.push(lzwBlock(codes));
  }
  return blocks.flat();
}

/** Tokens are bytes or [length, distance]. */
export function lzhufOf(tokens) {
  const tree = new AdaptiveHuffman(314);
  const bits = [];
  const put = (value, count) => {
    while (count-- > 0) bits.push((value >> count) & 1);
  };
  const putSymbol = (symbol) => {
    const path = [];
    let rank = tree.nodes.findLastIndex((node) => node.symbol === symbol);
    for (; rank !== tree.root; rank = tree.parents[rank]) path.unshift(rank & 1);
    bits.push(...path);
    tree.decode(() => path.shift());
  };
  for (const token of tokens) {
    putSymbol(Array.isArray(token) ? 253 + token[0] : token);
    if (!Array.isArray(token)) continue;
    const upper = (token[1] - 1) >> 6;
    const [first, code, length] = DISTANCE_GROUPS.findLast(([least]) => upper >= least);
    put(code + upper - first, length);
    put(token[1] - 1, 6);
  }
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  bits.forEach((bit, at) => (bytes[at >> 3] |= bit << (7 - (at & 7))));
  return bytes;
}

/** The first value, its code and the length of the codes. */
const DISTANCE_GROUPS = [
  [0, 0b000, 3],
  [1, 0b0010, 4],
  [4, 0b01010, 5],
  [12, 0b100100, 6],
  [24, 0b1100000, 7],
  [48, 0b11110000, 8],
];

function packLzhuf(bytes) {
  const tokens = [];
  const latest = new Map();
  for (let at = 0; at < bytes.length;) {
    const key = bytes.slice(at, at + 3).join();
    const from = latest.get(key) ?? -Infinity;
    latest.set(key, at);
    let length = 0;
    while (at - from < 4000 && length < 60 && bytes[from + length] === bytes[at + length]) length++;
    tokens.push(length < 3 ? bytes[at] : [length, at - from]);
    at += length < 3 ? 1 : length;
  }
  return lzhufOf(tokens);
}

/** One bit a cell, low bit first. */
export function cellsOf(flux, cellTime = 2000) {
  const bytes = new Uint8Array(200e6 / cellTime / 8);
  for (const position of flux) {
    const cell = Math.floor(position / cellTime);
    bytes[cell >> 3] |= 1 << (cell & 7);
  }
  return bytes;
}

/** Single-sided, from each cylinder's bytes. */
export function hfeOf(cylinders, { rate = 250, signature = 'HXCPICFE' } = {}) {
  const blocks = Math.ceil(Math.max(...cylinders.map(({ length }) => length)) / 256);
  const file = new Uint8Array(512 * (2 + blocks * cylinders.length));
  file.set([...ascii(signature), 0, cylinders.length, 1, 0, ...word(rate), 0, 0, 7, 1, 1, 0, 255]);
  cylinders.forEach((bytes, cylinder) => {
    const first = 2 + blocks * cylinder;
    file.set([...word(first), ...word(2 * bytes.length)], 512 + 4 * cylinder);
    bytes.forEach((byte, at) => (file[512 * (first + (at >> 8)) + (at & 255)] = byte));
  });
  return file;
}
