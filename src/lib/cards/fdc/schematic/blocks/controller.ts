// The FD1793 as the CPU sees it.
import { bus, draw, from, GROUND, PLUS_12V, PLUS_5V, type Route, testPoint, to } from '../draw';
import { box, pullUp, rows } from '../symbols';

const BITS = [0, 1, 2, 3, 4, 5, 6, 7];

export const controller = draw({
  height: 280,
  symbols: [
    box('IC8', {
      x: 150,
      width: 104,
      left: {
        ...rows(32, '19 /MR', '24 CLK', '3 /CS', '4 /RE', '2 /WE', '5 A0', '6 A1'),
        ...rows(152, ...BITS.map((bit) => `${7 + bit} DAL${bit}`)),
      },
      right: {
        ...rows(32, '40 VDD', '21 VCC', '23 HLT', '22 /TEST'),
        ...rows(184, '38 DRQ', '39 INTRQ'),
        256: '20 GND',
      },
    }),
    pullUp('R6', [310, 162], 'left'),
    pullUp('R5', [332, 162]),
  ],
  routes: [
    ['IC8.19', { x: 50 }, bus('/RESOUT')],
    ['IC8.19', { x: 110 }, { y: 24 }, testPoint('M')],
    ['IC8.24', { x: 50 }, from('IC10.9')],
    ['IC8.3', { x: 50 }, from('IC3.15')],
    ['IC8.4', { x: 50 }, bus('/IOR')],
    ['IC8.2', { x: 50 }, bus('/IOW')],
    ['IC8.5', { x: 50 }, bus('A0')],
    ['IC8.6', { x: 50 }, bus('A1')],
    ...BITS.map((bit): Route => [`IC8.${7 + bit}`, { x: 50 }, from(`IC4.${11 + bit}`)]),
    ['IC8.40', { x: 310 }, PLUS_12V],
    ['IC8.21', { x: 310 }, PLUS_5V],
    ['IC8.23', { x: 284 }, 'IC8.21'],
    ['IC8.22', { x: 284 }, 'IC8.21'],
    ['IC8.20', { x: 284 }, { y: 264 }, GROUND],
    ['R6.2', { x: 321 }, { y: 122 }, PLUS_5V],
    ['R5.2', 'R6.2'],
    ['R6.1', 'IC8.38'],
    ['R5.1', 'IC8.39'],
    ['IC8.38', { x: 418 }, to('IC7.9')],
    ['IC8.39', { x: 418 }, to('IC7.10')],
    ['IC8.38', { x: 376 }, { y: 177 }, testPoint('E')],
    ['IC8.39', { x: 376 }, { y: 207 }, testPoint('F')],
  ],
});
