import { Circuit } from '$lib/sim/circuit';
import { restoreCircuit, saveCircuit } from '$lib/sim/snapshot';
import { US } from '$lib/sim/time';

const LETTERS = ['L', 'H', 'open', 'conflict'];

/** A signal source for one pin. */
const source = {
  name: 'source',
  pinout: ['OUT'],
  create: (pins) => ({ clock: pins.clockOutput('OUT') }),
};

/**
 * A breadboard: powered chips, wires between them, and a source on every pin in `driven`.
 *
 *     const rig = new Rig({ parts: { U: sn74ls00 }, driven: ['U.1', 'U.2'] });
 *     rig.set({ 'U.1': 1, 'U.2': 1 }).level('U.3'); // 'L'
 */
export class Rig {
  circuit;
  chips = {};
  sources = {};
  options;

  /** options: { parts, driven?, joins?, rails?, shortcuts? } */
  constructor(options, snapshot = undefined) {
    this.options = options;
    this.circuit = new Circuit({ shortcuts: options.shortcuts });
    for (const [id, type] of Object.entries(options.parts)) {
      this.chips[id] = this.circuit.addPart(id, type);
    }
    for (const point of options.driven ?? []) {
      this.sources[point] = this.circuit.addPart(`source ${point}`, source).clock;
    }
    if (snapshot) restoreCircuit(this.circuit, snapshot, () => this.wire());
    else this.wire();
  }

  /** Wires it again, with changes to `joins`, `rails`, `cuts`, `absent` or `powered`. */
  wire(changes = {}) {
    this.options = { ...this.options, ...changes };
    const { parts, driven = [], joins = [], rails = [], powered = true } = this.options;
    const supplies = Object.entries(parts).flatMap(([id, { supply }]) =>
      supply && powered
        ? [
            [`${id}.${supply.ground}`, 0],
            ...supply.rails.map(({ pin, minimum }) => [`${id}.${pin}`, minimum > 5 ? 12 : 5]),
          ]
        : [],
    );
    this.circuit.wire({
      ...this.options,
      joins: [...joins, ...driven.map((point) => [point, `source ${point}.OUT`])],
      rails: [...supplies, ...rails],
    });
    return this;
  }

  /** A new rig that goes on from a snapshot of this one. */
  copy() {
    return new Rig(this.options, saveCircuit(this.circuit));
  }

  /** Drives pins to 0 or 1 (-1 lets go), then lets time pass. */
  set(levels, settle = 1 * US) {
    for (const [point, value] of Object.entries(levels)) this.sources[point].set(value);
    return this.run(settle);
  }

  /** Drives a number onto pins, bit 0 first; -1 lets go. */
  setBits(points, value, settle = 1 * US) {
    const bit = (index) => (value < 0 ? -1 : (value >> index) & 1);
    return this.set(Object.fromEntries(points.map((point, index) => [point, bit(index)])), settle);
  }

  clock(point, period) {
    const { now } = this.circuit;
    this.sources[point].oscillate({ period, high: period / 2, rise: now + period / 2, from: now });
    return this;
  }

  run(duration) {
    this.circuit.run(duration);
    return this;
  }

  /** 'L', 'H', 'open' or 'conflict'. */
  level(point) {
    return LETTERS[this.circuit.net(point).level];
  }

  bits(points) {
    return points.reduce(
      (sum, point, index) => sum | (this.circuit.net(point).inputBit << index),
      0,
    );
  }

  /** Returns a list that fills with { time, level, wave } as the point changes. */
  record(point) {
    const changes = [];
    this.circuit.observe(point, {
      onChange: (net, time) => changes.push({ time, level: LETTERS[net.level], wave: net.wave }),
    });
    return changes;
  }
}
