import { describe, expect, it } from 'vitest';
import { memoryBank } from '$lib/chips/memory-bank';
import { pinNames } from '$lib/sim/chip';
import { Rig } from '../support/rig';

const ADDRESS = pinNames('M.A', 0, 15);
const DATA = pinNames('M.D', 0, 7);

function card(fit = (bank) => bank.fitRam()) {
  const driven = [...ADDRESS, ...DATA, 'M./MEMR', 'M./MEMW'];
  const rig = new Rig({ parts: { M: memoryBank(0xe000) }, driven });
  fit(rig.chips.M);
  return rig.set({ 'M./MEMR': 1, 'M./MEMW': 1 });
}

function read(rig, address) {
  rig.setBits(ADDRESS, address).set({ 'M./MEMR': 0 });
  const byte = rig.level(DATA[0]) === 'open' ? undefined : rig.bits(DATA);
  rig.set({ 'M./MEMR': 1 });
  return byte;
}

function write(rig, address, byte) {
  rig.setBits(ADDRESS, address).setBits(DATA, byte).set({ 'M./MEMW': 0 });
  return rig.set({ 'M./MEMW': 1 }).setBits(DATA, -1);
}

describe('the 8 KB memory card', () => {
  it('answers from its base to 8 KB above it, and nowhere else', () => {
    const rig = card();
    const addresses = [0xe000, 0xffff, 0xdfff, 0x6000];
    addresses.forEach((address, index) => write(rig, address, index + 1));
    expect(addresses.map((address) => read(rig, address))).toEqual([1, 2, undefined, undefined]);
  });

  it('drives the data after its access time, and lets go soon after the strobe', () => {
    const rig = write(card(), 0xe000, 0x00);
    expect(rig.set({ 'M./MEMR': 0 }, 100).level(DATA[0])).toBe('open');
    expect(rig.run(50).level(DATA[0])).toBe('L');
    expect(rig.set({ 'M./MEMR': 1 }, 50).level(DATA[0])).toBe('open');
  });

  it('follows the address while the read strobe is held', () => {
    const rig = write(write(card(), 0xe001, 0x11), 0xe002, 0x22).set({ 'M./MEMR': 0 });
    expect([rig.bits(DATA), rig.setBits(ADDRESS, 0xe001).bits(DATA)]).toEqual([0x22, 0x11]);
  });

  it('stores what is on the bus up to the rising edge of /MEMW', () => {
    const rig = write(card(), 0xe000, 0x01).set({ 'M./MEMW': 0 }).setBits(DATA, 0x02);
    expect(rig.chips.M.read(0xe000)).toBe(0x01);
    rig.set({ 'M./MEMW': 1, 'M.D1': -1, 'M.D7': -1 });
    expect(rig.chips.M.read(0xe000)).toBe(0x02);
  });

  it('fills whole sockets with a ROM, leaves the others empty and ignores writes', () => {
    const rig = card((bank) => bank.fitRom(new Uint8Array(0x801).fill(0x42)));
    write(rig, 0xe000, 0x00);
    const bytes = [0xe000, 0xe800, 0xe801, 0xefff, 0xf000].map((address) => read(rig, address));
    expect(bytes).toEqual([0x42, 0x42, 0xff, 0xff, undefined]);
    expect(rig.chips.M.write(0xe000, 0)).toBe(false);
  });

  it('has empty sockets until something is fitted', () => {
    expect(
      read(
        card(() => {}),
        0xe000,
      ),
    ).toBeUndefined();
  });

  it('comes up with the same noise after every loss of power', () => {
    const rig = card();
    const noise = rig.chips.M.state.ram.slice();
    expect(new Set(noise).size).toBe(256);
    write(rig, 0xe000, noise[0] ^ 0xff)
      .wire({ powered: false })
      .wire({ powered: true });
    expect(rig.chips.M.state.ram).toEqual(noise);
  });

  it('keeps RAM and a write in progress in a snapshot, but no ROM', () => {
    const rig = write(card(), 0xe000, 0x11).setBits(ADDRESS, 0xe001).setBits(DATA, 0x22);
    const copy = rig.set({ 'M./MEMW': 0 }).copy().set({ 'M./MEMW': 1 }).setBits(DATA, -1);
    expect([read(copy, 0xe000), read(copy, 0xe001)]).toEqual([0x11, 0x22]);
    const withRom = card((bank) => bank.fitRom(Uint8Array.of(0x42)));
    expect(read(withRom.copy(), 0xe000)).toBeUndefined();
  });

  it('refuses a ROM that is too large and a base that its switches cannot set', () => {
    expect(() => card((bank) => bank.fitRom(new Uint8Array(0x2001)))).toThrow('8192 bytes');
    expect(() => memoryBank(0x1000)).toThrow('multiple of 8 KB');
  });
});
