// The control port, and what it switches: the motor and the choice of drive and side.
import { ARROW, bus, cable, draw, from, GROUND, PLUS_5V, type Route, testPoint, to } from '../draw';
import { box, gate, inDrive, plug, pullUp, twoPole } from '../symbols';

export const controlPort = draw({
  height: 236,
  symbols: [
    gate('or', 'IC7', [12, 13, 11], [130, 62]),
    box('IC12', {
      x: 230,
      width: 64,
      left: { 62: '9 C1', 110: '1 /R', 142: '4 1D', 166: '5 1D', 190: '13 1D', 214: '12 1D' },
      right: { 142: '2 Q0', 166: '7 Q1', 190: '15 Q2', 214: '10 Q3' },
    }),
  ],
  routes: [
    ['IC7.12', { x: 46 }, from('IC3.14')],
    ['IC7.13', { x: 46 }, bus('/IOW')],
    ['IC7.11', 'IC12.9'],
    ['IC7.11', { x: 186 }, { y: 20 }, { x: 396 }, to('IC11.10')],
    ['IC12.1', { x: 46 }, bus('/RESOUT')],
    ['IC12.1', { x: 186 }, { y: 102 }, testPoint('M')],
    ['IC12.4', { x: 46 }, from('IC4.11')],
    ['IC12.5', { x: 46 }, from('IC4.12')],
    ['IC12.13', { x: 46 }, from('IC4.13')],
    ['IC12.12', { x: 46 }, from('IC4.14')],
    ['IC12.2', { x: 396 }, to('IC16.3')],
    ['IC12.7', { x: 396 }, to('IC16.5')],
    ['IC12.15', { x: 396 }, to('IC8.37')],
    ['IC12.10', { x: 396 }, to('IC16.9')],
  ],
});

export const motor = draw({
  height: 182,
  symbols: [
    gate('or', 'IC7', [12, 13, 11], [112, 112]),
    box('IC11', {
      x: 180,
      width: 84,
      marks: ['monoflop'],
      top: { 196: '6 C', 248: '7 RC' },
      left: { 80: '9 /A', 112: '10 B', 152: '11 /R' },
      right: { 112: '5 Q', 152: '12 /Q' },
    }),
    twoPole('electrolytic', 'C6', [222, 26], 'left'),
    twoPole('resistor', 'R8', [292, 26], 'right'),
    gate('driver', 'IC16', [1, 2], [348, 112]),
  ],
  routes: [
    ['IC7.12', { x: 44 }, from('IC3.14')],
    ['IC7.13', { x: 44 }, bus('/IOW')],
    ['IC7.11', 'IC11.10'],
    ['IC11.9', { x: 154 }, { y: 84 }, GROUND],
    ['IC11.11', { x: 44 }, bus('/RESOUT')],
    ['IC11.11', { x: 148 }, { y: 145 }, testPoint('M')],
    ['IC11.6', 'C6.2'],
    ['IC11.7', 'C6.1'],
    ['C6.1', 'R8.1'],
    ['R8.2', { x: 326 }, PLUS_5V],
    ['IC11.5', 'IC16.1'],
    ['IC11.5', { x: 298 }, { y: 102 }, testPoint('K')],
    ['IC16.2', { x: 408 }, cable(16)],
  ],
});

/** The cable's pin, the driver's input and output, and the y of their line. */
const DRIVEN_LINES = [
  [10, 3, 4, 96],
  [12, 5, 6, 138],
  [32, 9, 8, 180],
  [16, 1, 2, 252],
] as const;

export const driveSelect = draw({
  height: 276,
  symbols: [
    box('IC12', {
      x: 12,
      width: 36,
      right: { 96: '2 Q0', 138: '7 Q1', 180: '10 Q3', 212: '15 Q2' },
    }),
    ...DRIVEN_LINES.flatMap(([pin, input, output, y], line) => [
      gate('driver', 'IC16', [input, output], [164, y]),
      plug(pin, [252, y]),
      inDrive(pullUp(`T${line}`, [286 + line * 18, 82], null)),
    ]),
    inDrive(twoPole('jumper', 'DS0', [372, 96], 'right'), true),
    inDrive(twoPole('jumper', 'DS1', [372, 138], 'right')),
  ],
  routes: [
    ['IC12.2', 'IC16.3'],
    ['IC12.7', 'IC16.5'],
    ['IC12.10', 'IC16.9'],
    ['IC12.15', { x: 102 }, to('IC8.37')],
    ['IC16.1', { x: 48 }, from('IC11.5')],
    ...DRIVEN_LINES.flatMap(([pin, , output], line): Route[] => [
      [`IC16.${output}`, `cable.${pin}`],
      [`cable.${pin}`, `T${line}.1`],
      [`T${line}.2`, { y: 42 }, { x: 286 }, { y: 34 }, PLUS_5V],
    ]),
    ['cable.10', 'DS0.1'],
    ['cable.12', 'DS1.1'],
    ['DS0.2', { x: 396 }, { y: 117 }, { x: 408 }, ARROW],
    ['DS1.2', { x: 396 }, 'DS0.2'],
    ['cable.32', { x: 408 }, ARROW],
    ['cable.16', { x: 408 }, ARROW],
  ],
  labels: {
    SEL0: [98, 96],
    SEL1: [98, 138],
    'SIDE SEL': [98, 180],
    '/SEL0': [216, 96],
    '/SEL1': [216, 138],
    '/SIDE SEL': [216, 180],
    '/MOT ON': [216, 252],
  },
  outline: { corner: [270, 6], width: 186, height: 264 },
  notes: [
    { remark: 'cable', at: [250, 68], anchor: 'middle' },
    { remark: 'drive', at: [450, 18], anchor: 'end' },
    { remark: 'terminator', at: [351, 60] },
    { remark: 'select', at: [412, 117] },
    { remark: 'side', at: [412, 180] },
    { remark: 'motor', at: [412, 252] },
  ],
});
