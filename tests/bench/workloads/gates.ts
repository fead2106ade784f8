// Clocks a second through the same netlist, with every edge of every net an event.
import assert from 'node:assert/strict';
import { sn74ls00 } from '$lib/chips/74ls00';
import { sn74ls04 } from '$lib/chips/74ls04';
import { sn74ls74 } from '$lib/chips/74ls74';
import { Circuit } from '$lib/sim/circuit';
import { HIGH } from '$lib/sim/net';
import { importFrom, secondsFor, urlIn } from '../support/sampling';
import { CELLS, CLOCK, COUNT, DECODED } from './netlist';

/** Warms up, times so many clocks, and then checks all sixteen states that must follow. */
async function measure(clocks, { advance, bitAt }) {
  const warmUp = clocks / 10 + 3;
  await advance(warmUp);
  const seconds = await secondsFor(() => advance(clocks));
  for (let count = warmUp + clocks, last = count + 16; count < last; count++) {
    const counted = COUNT.map((_, bit) => (count >> bit) & 1);
    const decoded = DECODED.map((_, line) => (line === count % 8 ? 0 : 1));
    for (const [at, net] of [...COUNT, ...DECODED].entries())
      assert.equal(await bitAt(net), [...counted, ...decoded][at], `${net} after ${count} clocks`);
    await advance(1);
  }
  return clocks / seconds;
}

const HALF_PERIOD = 250;

/** Plain edges: the oscillator chip would tell the flip-flops its period. */
const edgeClock = {
  name: 'clock',
  pinout: ['OUT'],
  create(pins) {
    const output = pins.output('OUT');
    const put = (level) => {
      output.set(level);
      timer.start(HALF_PERIOD);
    };
    const timer = pins.timer('edge', () => put(output.value ^ 1));
    return { powerOn: () => put(0) };
  },
};

/** `#` stands for the number of the unit in its package. */
const PACKAGES = {
  not: { type: sn74ls04, units: 6, inputs: ['#A'], output: '#Y', high: [] },
  nand: { type: sn74ls00, units: 4, inputs: ['#A', '#B'], output: '#Y', high: [] },
  flipFlop: {
    type: sn74ls74,
    units: 2,
    inputs: ['#D', '#CLK'],
    output: '#Q',
    high: ['/#PRE', '/#CLR'],
  },
};

export function ours() {
  const circuit = new Circuit({ shortcuts: false });
  circuit.addPart('source', edgeClock);
  for (const net of [CLOCK, ...CELLS.map(({ name }) => name)]) circuit.addPoint(net);
  const joins = [[CLOCK, 'source.OUT']];
  const rails = [];
  for (const [kind, { type, units, inputs, output, high }] of Object.entries(PACKAGES)) {
    for (const [index, cell] of CELLS.filter((cell) => cell.kind === kind).entries()) {
      const id = `${kind}${Math.floor(index / units)}`;
      const pin = (name) => `${id}.${name.replace('#', (index % units) + 1)}`;
      if (index % units === 0) circuit.addPart(id, type);
      rails.push([pin('GND'), 0], ...['VCC', ...high].map((name) => [pin(name), 5]));
      joins.push([cell.name, pin(output)], ...cell.inputs.map((net, at) => [net, pin(inputs[at])]));
    }
  }
  // The flip-flops are held clear until the gates have settled.
  const cleared = rails.map(([pin, volts]) => [pin, pin.endsWith('CLR') ? 0 : volts]);
  circuit.wire({ joins, rails: cleared });
  circuit.run(2 * HALF_PERIOD);
  circuit.wire({ joins, rails });
  return measure(1_000_000, {
    advance: (clocks) => circuit.run(2 * HALF_PERIOD * clocks),
    bitAt: (net) => Number(circuit.net(net).level === HIGH),
  });
}

const HALF_PERIOD_TICKS = 25;

const DEVICES = {
  not: { device: { type: 'Not' }, ports: ['in'] },
  nand: { device: { type: 'Nand' }, ports: ['in1', 'in2'] },
  flipFlop: {
    device: { type: 'Dff', polarity: { clock: true }, initial: '0' },
    ports: ['in', 'clk'],
  },
};

/** Its worker runs in fast mode, and reports no signals until the timed part is over. */
export async function peer(folder) {
  const { HeadlessCircuit, engines } = await importFrom(folder, 'lib/circuit.js');
  const devices = {
    [CLOCK]: { type: 'Clock', propagation: HALF_PERIOD_TICKS },
    ...Object.fromEntries(CELLS.map(({ kind, name }) => [name, DEVICES[kind].device])),
  };
  const connectors = CELLS.flatMap(({ kind, name, inputs }) =>
    inputs.map((net, at) => ({
      from: { id: net, port: 'out' },
      to: { id: name, port: DEVICES[kind].ports[at] },
    })),
  );
  // Its CommonJS build looks for the worker under a name that only its sources have.
  const engineOptions = { workerURL: urlIn(folder, 'lib/engines/worker-worker.js') };
  const circuit = new HeadlessCircuit(
    { devices, connectors },
    { engine: engines.WorkerEngine, engineOptions },
  );
  const { graph } = circuit.getLabelIndex();
  let tick = 0;
  return measure(10_000, {
    advance: (clocks) =>
      new Promise((resolve) => {
        tick += 2 * HALF_PERIOD_TICKS * clocks;
        const stay = () => (resolve(), true);
        circuit.alarm(tick, stay, { stopOnAlarm: true });
        circuit.startFast();
      }),
    async bitAt(net) {
      circuit.observeGraph();
      await circuit.synchronize();
      return Number(graph.getCell(net).get('outputSignals').out.toBin());
    },
  });
}
