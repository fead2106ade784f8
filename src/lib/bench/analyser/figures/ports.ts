// The control port and the wait flip-flop.
import { US } from '$lib/sim/time';
import { marker, READ_SECTOR, type Recipe } from './recipe';

export const CONTROL_PORT: Recipe = {
  title: { de: 'Ein Takt für den Steuerport', en: 'A clock pulse for the control port' },
  diskette: false,
  program: `
        MVI A,01H
        OUT CONTROL`,
  channels: ['PORT', 'DATA', '/IOW', '/Y1', 'PORT CLK', 'SEL0'],
  trigger: { PORT: 'C4', '/IOW': 'falling' },
  origin: -US,
  markers: [
    marker('PORT', 0xc4, {
      de: '`OUT 0C4H` legt die Portadresse auf den Bus.',
      en: '`OUT 0C4H` puts the port address on the bus.',
    }),
    marker('/IOW', 'falling', {
      de: '`/IOW` geht auf L und gibt den Vergleicher frei. Das Datenbyte liegt an.',
      en: '`/IOW` goes low, which enables the comparator. The data byte is there.',
    }),
    marker('/Y1', 'falling', {
      de: 'Wenige Gatterlaufzeiten später antwortet der Decoder mit `/Y1`.',
      en: 'A few gate delays later the decoder answers with `/Y1`.',
    }),
    marker('PORT CLK', 'falling', {
      de: 'Beide Eingänge des ODER-Gatters sind L, also auch der Takt an `IC12.9`.',
      en: 'Both inputs of the OR gate are low, and so is the clock at `IC12.9`.',
    }),
    marker('PORT CLK', 'rising', {
      de: 'Der Takt steigt mit `/IOW`. Erst jetzt speichert `IC12` D0 bis D3, und SEL0 wird H.',
      en: 'The clock rises with `/IOW`. Only now does `IC12` store D0 to D3, and SEL0 goes high.',
    }),
  ],
  windows: [[1, 5, 400]],
};

/** The first byte has been read; the figures show the wait for the second. */
const SECOND_BYTE = {
  diskette: true,
  program: READ_SECTOR,
  trigger: { PORT: 'C3', '/IOR': 'rising' },
  origin: US,
};

export const WAIT_GATES: Recipe = {
  ...SECOND_BYTE,
  title: { de: 'Das Wartesignal, Gatter für Gatter', en: 'The wait signal, gate by gate' },
  channels: ['/IOW', '/Y2', 'WAIT CLK', 'DRQ', '/RELEASE', 'READY'],
  markers: [
    marker('/Y2', 'falling', {
      de: '`OUT 0C8H` zieht `/IOW` und `/Y2` auf L, und damit den Takt des Flipflops.',
      en: "`OUT 0C8H` takes `/IOW` and `/Y2` low, and with them the flip-flop's clock.",
    }),
    marker('WAIT CLK', 'rising', {
      de: 'Am Ende des Zugriffs steigt der Takt an `IC6.11` und setzt das Flipflop.',
      en: 'As the access ends, the clock at `IC6.11` rises and sets the flip-flop.',
    }),
    marker('READY', 'falling', {
      de: 'Sein Ausgang `/Q` zieht READY über die Diode auf L.',
      en: 'Its output `/Q` pulls READY low through the diode.',
    }),
    marker('DRQ', 'rising', {
      de: 'Viel später, und hier stark gedehnt: Der Controller hat ein Byte.',
      en: 'Much later, and greatly stretched here: the controller has a byte.',
    }),
    marker('/RELEASE', 'falling', {
      de: 'Durch zwei ODER-Gatter und einen Inverter erreicht DRQ den Rücksetzeingang `IC6.13`.',
      en: 'Through two OR gates and an inverter, DRQ reaches the reset input at `IC6.13`.',
    }),
    marker('READY', 'rising', {
      de: 'Das Flipflop kippt zurück und lässt READY los.',
      en: 'The flip-flop falls back and lets go of READY.',
    }),
  ],
  windows: [
    [1, 3, 200],
    [4, 6, 30],
  ],
};

export const WAIT_CYCLE: Recipe = {
  ...SECOND_BYTE,
  title: { de: 'Warten auf ein Byte', en: 'Waiting for a byte' },
  channels: ['/IOW', 'WAIT CLK', 'READY', 'DRQ', '/IOR'],
  markers: [
    marker('WAIT CLK', 'rising', {
      de: 'Das Programm setzt mit `OUT 0C8H` das Warte-Flipflop.',
      en: 'The program sets the wait flip-flop with `OUT 0C8H`.',
    }),
    marker('READY', 'falling', {
      de: 'READY ist L: Die CPU bleibt in ihrem nächsten Maschinenzyklus stehen.',
      en: 'READY is low: the CPU stands still in its next machine cycle.',
    }),
    marker('DRQ', 'rising', {
      de: 'Das nächste Byte ist von der Diskette eingetroffen.',
      en: 'The next byte has come in from the diskette.',
    }),
    marker('READY', 'rising', {
      de: 'DRQ hat das Flipflop zurückgesetzt, die CPU läuft weiter.',
      en: 'DRQ has reset the flip-flop, and the CPU goes on.',
    }),
    marker('DRQ', 'falling', {
      de: 'Ihr `IN 0C3H` holt das Byte ab und löscht DRQ.',
      en: 'Its `IN 0C3H` collects the byte and clears DRQ.',
    }),
  ],
  windows: [[1, 5, 3 * US]],
};
