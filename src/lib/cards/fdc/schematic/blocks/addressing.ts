// How the card knows that it is meant, and how data gets on and off it.
import { DATA_BUS } from '../../../backplane/signals';
import { SWITCH_NAMES } from '../../names';
import { bus, draw, from, GROUND, PLUS_5V, type Route, to } from '../draw';
import { box, gate, PITCH, pullUp, rows, twoPole } from '../symbols';

const SWITCHED_PINS = ['IC2.9', 'IC2.11', 'IC2.14', 'IC2.1'];

export const comparator = draw({
  height: 280,
  symbols: [
    gate('nand', 'IC1', [1, 2, 3], [130, 42]),
    box('IC2', {
      x: 250,
      width: 52,
      qualifier: 'COMP',
      left: {
        ...rows(42, '3 =', '2 <', '4 >'),
        ...rows(104, '10 A0', '12 A1', '13 A2', '15 A3'),
        ...rows(214, '9 B0', '11 B1', '14 B2', '1 B3'),
      },
      right: { 128: '6 A=B' },
    }),
    gate('nand', 'IC1', [4, 5, 6], [364, 192]),
    ...SWITCH_NAMES.flatMap((name, bit) => [
      twoPole('switch', name, [54, 214 + bit * PITCH], 'left'),
      pullUp(`R${bit + 1}`, [72 + bit * 44, 206]),
    ]),
  ],
  routes: [
    ['IC1.1', { x: 36 }, bus('/IOR')],
    ['IC1.2', { x: 36 }, bus('/IOW')],
    ['IC1.3', 'IC2.3'],
    ['IC2.2', { x: 222 }, { y: 80 }, GROUND],
    ['IC2.4', { x: 222 }, 'IC2.2'],
    ['IC2.10', { x: 36 }, bus('A4')],
    ['IC2.12', { x: 36 }, bus('A5')],
    ['IC2.13', { x: 36 }, bus('A6')],
    ['IC2.15', { x: 36 }, bus('A7')],
    ...SWITCH_NAMES.flatMap((name, bit): Route[] => [
      [`${name}.1`, SWITCHED_PINS[bit]],
      [`R${bit + 1}.1`, SWITCHED_PINS[bit]],
      [`${name}.2`, { x: 8 }, { y: 268 }, GROUND],
      [`R${bit + 1}.2`, { y: 168 }, { x: 52 }, PLUS_5V],
    ]),
    ['IC2.6', { x: 414 }, to('IC3.6')],
    ['IC2.6', { x: 326 }, 'IC1.4'],
    ['IC2.6', { x: 326 }, 'IC1.5'],
    ['IC1.6', { x: 434 }, to('IC4.19')],
  ],
});

export const decoder = draw({
  height: 184,
  symbols: [
    box('IC3', {
      x: 150,
      width: 76,
      qualifier: 'BIN/OCT',
      left: { ...rows(46, '1 A', '2 B', '3 C'), ...rows(126, '6 G1', '4 /G2A', '5 /G2B') },
      right: rows(46, '15 /Y0', '14 /Y1', '13 /Y2', '12 /Y3', '11 /Y4', '10 /Y5', '9 /Y6', '7 /Y7'),
    }),
  ],
  routes: [
    ['IC3.1', { x: 56 }, bus('A2')],
    ['IC3.2', { x: 56 }, bus('A3')],
    ['IC3.3', { x: 122 }, { y: 86 }, GROUND],
    ['IC3.6', { x: 56 }, from('IC2.6')],
    ['IC3.4', { x: 122 }, { y: 168 }, GROUND],
    ['IC3.5', { x: 122 }, 'IC3.4'],
    ['IC3.15', { x: 310 }, to('IC8.3')],
    ['IC3.14', { x: 310 }, to('IC7.12')],
    ['IC3.13', { x: 310 }, to('IC7.1')],
  ],
  notes: [
    { remark: 'controller', at: [344, 46] },
    { remark: 'control-port', at: [344, 62] },
    { remark: 'wait-flip-flop', at: [344, 78] },
    { remark: 'unused', at: [252, 126] },
  ],
});

const BITS = [0, 1, 2, 3, 4, 5, 6, 7];

export const busDriver = draw({
  height: 228,
  symbols: [
    box('IC4', {
      x: 190,
      width: 80,
      marks: ['three-state'],
      left: {
        ...rows(46, '19 /EN', '1 DIR'),
        ...rows(86, ...BITS.map((bit) => `${9 - bit} A${8 - bit}`)),
      },
      right: rows(86, ...BITS.map((bit) => `${11 + bit} B${8 - bit}`)),
    }),
  ],
  routes: [
    ['IC4.19', { x: 80 }, from('IC1.6')],
    ['IC4.1', { x: 80 }, bus('/IOR')],
    ...BITS.flatMap((bit): Route[] => [
      [`IC4.${9 - bit}`, { x: 80 }, bus(DATA_BUS[bit])],
      [`IC4.${11 + bit}`, { x: 380 }, to(`IC8.${7 + bit}`)],
    ]),
  ],
  notes: [
    { remark: 'system-bus', at: [110, 216], anchor: 'middle' },
    { remark: 'internal-bus', at: [350, 216], anchor: 'middle' },
  ],
});
