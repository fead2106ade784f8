// The crystal oscillator and the two stages that divide it.
import { draw, GROUND, PLUS_5V, to } from '../draw';
import { box, gate, rows, twoPole } from '../symbols';

export const clocks = draw({
  height: 280,
  symbols: [
    gate('inverter', 'IC13', [1, 2], [128, 68]),
    gate('inverter', 'IC13', [3, 4], [208, 68]),
    gate('inverter', 'IC13', [5, 6], [292, 68]),
    twoPole('resistor', 'R10', [128, 26], 'right'),
    twoPole('resistor', 'R11', [208, 26], 'right'),
    twoPole('crystal', 'Q1', [168, 104], 'right', 'down'),
    twoPole('capacitor', 'C8', [56, 96], 'down', 'left'),
    box('IC10', {
      x: 80,
      width: 56,
      left: rows(200, '4 /S', '1 /R', '3 C1', '2 1D'),
      right: rows(232, '5 Q', '6 /Q'),
    }),
    box('IC10', {
      x: 268,
      width: 56,
      left: rows(200, '10 /S', '13 /R', '11 C1', '12 1D'),
      right: rows(232, '9 Q', '8 /Q'),
    }),
  ],
  routes: [
    ['IC13.1', 'C8.1'],
    ['C8.2', GROUND],
    ['IC13.1', { x: 88 }, 'R10.1'],
    ['IC13.1', { x: 88 }, 'Q1.1'],
    ['IC13.2', 'IC13.3'],
    ['R10.2', 'R11.1'],
    ['IC13.2', { x: 168 }, 'R11.1'],
    ['IC13.4', 'IC13.5'],
    ['IC13.4', { x: 248 }, 'R11.2'],
    ['IC13.4', { x: 248 }, 'Q1.2'],
    ['IC13.6', { x: 414 }, to('IC9.3')],
    ['IC13.6', { x: 344 }, { y: 148 }, { x: 20 }, 'IC10.3'],
    ['IC10.1', { x: 52 }, { y: 188 }, PLUS_5V],
    ['IC10.4', { x: 52 }, 'IC10.1'],
    ['IC10.6', { x: 162 }, { y: 272 }, { x: 52 }, 'IC10.2'],
    ['IC10.5', 'IC10.11'],
    ['IC10.13', { x: 240 }, { y: 188 }, PLUS_5V],
    ['IC10.10', { x: 240 }, 'IC10.13'],
    ['IC10.8', { x: 350 }, { y: 272 }, { x: 240 }, 'IC10.12'],
    ['IC10.9', { x: 414 }, to('IC8.24')],
  ],
  labels: { '2 MHz': [198, 232] },
});
