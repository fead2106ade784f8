import { US } from '$lib/sim/time';
import { marker, type Recipe } from './recipe';

export const SEPARATOR: Recipe = {
  title: { de: 'Der Datenseparator bei MFM', en: 'The data separator in MFM' },
  diskette: true,
  program: '',
  channels: ['/RDATA', 'RCLK', '/RAW READ'],
  // The gap after the index holds 4E, which has both clock and data pulses.
  trigger: { '/IP': 'falling' },
  origin: 200 * US,
  markers: [
    marker(
      '/RDATA',
      'falling',
      {
        de: 'Ein Flusswechsel kommt vom Laufwerk an `/DSKD` an.',
        en: 'A flux change arrives from the drive at `/DSKD`.',
      },
      { whileLow: 'RCLK' },
    ),
    marker(
      'RCLK',
      'rising',
      {
        de: 'Jede Halbwelle von SEPCLK (RCLK am Controller) ist ein Fenster von 2 µs.',
        en: 'Each half period of SEPCLK (RCLK at the controller) is a window of 2 µs.',
      },
      { after: 1 },
    ),
    marker(
      '/RAW READ',
      'falling',
      {
        de: 'Der Impuls erscheint an `/SEPD`, genau in der Mitte des nächsten Fensters.',
        en: 'The pulse comes out at `/SEPD`, right in the middle of the next window.',
      },
      { after: 2 },
    ),
    marker(
      '/RAW READ',
      'falling',
      {
        de: 'Dieser fällt in ein L-Fenster. Ein Pegel gehört den Taktimpulsen, der andere den Datenimpulsen; welcher, erkennt der Controller an der nächsten Marke.',
        en: 'This one falls in a low window. One level belongs to the clock pulses and the other to the data pulses; the next mark tells the controller which.',
      },
      { after: 3, whileLow: 'RCLK' },
    ),
  ],
  windows: [[1, 4, 7 * US]],
};
