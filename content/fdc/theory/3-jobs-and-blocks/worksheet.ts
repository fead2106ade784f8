import type { IcName } from '$lib/cards/fdc/names';
import { type Condition, displayByte, done, probeLevel, type Worksheet } from '$lib/course';
import { addressing, condition, fitted, held, ON_THE_BUS, PORTS, writesTo } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const TEST_BYTE = 0x5a;

const pulled = (ic: IcName): Condition =>
  condition((situation) => !fitted(ic).holds(situation), {
    de: `\`${ic}\` steckt noch im Sockel.`,
    en: `\`${ic}\` is still in its socket.`,
  });

const driveSelected = condition(({ drives }) => drives.A.selected, {
  de: 'Die LED von Laufwerk A ist dunkel.',
  en: "Drive A's LED is dark.",
});

const byteWritten = condition(
  (situation) => writesTo(situation, PORTS.track).at(-1)?.data === TEST_BYTE,
  {
    de: '`5A` ist nicht das Letzte, was seit dem Einschalten nach `C1` geschrieben wurde.',
    en: '`5A` is not the last byte written to `C1` since the power came on.',
  },
);

const READING_IT_BACK = [
  ...ON_THE_BUS,
  byteWritten,
  addressing(PORTS.track, { de: 'Port `C1`', en: 'port `C1`' }),
  held('IOR'),
];

export default {
  id: '3',
  number: '3',
  title: { de: 'Aufgaben und Blöcke der Karte', en: "The card's jobs and blocks" },
  stage: STAGES.cable,
  start: 'setup bench',
  equipment: ['board', 'generator', 'display', 'drive A', 'probe'],
  tasks: [
    {
      id: 'complete',
      title: { de: 'Mit allen ICs', en: 'With all the ICs' },
      hint: {
        de: 'Schreiben: Adresse und Daten einstellen, IOW antippen. Lesen: IOR mit HOLD einrasten, das Feld antippen, IOR wieder lösen.',
        en: 'To write, set address and data and tap IOW. To read, latch IOR with HOLD, tap the cell, and let IOR go again.',
      },
      items: [
        {
          id: 'select',
          label: {
            de: 'Schreibe `01` nach `00C4`. Die LED des Laufwerks geht an.',
            en: "Write `01` to `00C4`. The drive's LED comes on.",
          },
          cell: done([driveSelected], { where: ['address', 'data', 'key IOW'] }),
        },
        {
          id: 'register',
          label: {
            de: 'Schreibe `5A` nach `00C1`. Was zeigt die Anzeige, wenn du den Port mit IOR liest?',
            en: 'Write `5A` to `00C1`. What does the display show when you read that port with IOR?',
          },
          cell: displayByte('5A', { when: [fitted('IC8'), ...READING_IT_BACK] }),
        },
        {
          id: 'rclk',
          label: {
            de: 'Miss RCLK, den Takt des Separators, an `MP.A`.',
            en: "Measure RCLK, the separator's clock, at `MP.A`.",
          },
          cell: probeLevel(sameSignal('MP.A'), 'pulses', { when: [fitted('IC9')] }),
        },
      ],
    },
    {
      id: 'without',
      title: { de: 'Ohne den Controller', en: 'Without the controller' },
      hint: {
        de: 'Beim sicheren Ziehen wird die Spannung kurz abgeschaltet, und die Karte vergisst alles. Schreibe also beide Bytes noch einmal.',
        en: 'Pulling an IC safely switches the power off for a moment, and the card forgets everything. So write both bytes again.',
      },
      items: [
        {
          id: 'pull',
          label: { de: 'Ziehe `IC8`.', en: 'Pull `IC8`.' },
          cell: done([pulled('IC8')], { where: ['IC8'] }),
        },
        {
          id: 'select',
          label: {
            de: 'Schreibe wieder `01` nach `00C4`, und achte auf LED und Motor.',
            en: 'Write `01` to `00C4` again, and watch the LED and the motor.',
          },
          cell: done([pulled('IC8'), driveSelected], { where: ['address', 'data', 'key IOW'] }),
        },
        {
          id: 'register',
          label: {
            de: 'Schreibe wieder `5A` nach `00C1`. Was liest du jetzt zurück?',
            en: 'Write `5A` to `00C1` again. What do you read back now?',
          },
          cell: displayByte('FF', { when: [pulled('IC8'), ...READING_IT_BACK] }),
        },
        {
          id: 'conclusion',
          label: { de: 'Was folgt daraus?', en: 'What does that show?' },
          cell: oneOf('apart', {
            decoder: [
              {
                de: 'Ohne den Controller erkennt die Karte ihre eigenen Adressen nicht mehr.',
                en: 'Without the controller the card no longer recognises its own addresses.',
              },
              {
                de: 'Das Byte für `C4` ist angekommen: Die LED leuchtet.',
                en: 'The byte for `C4` did arrive: the LED is lit.',
              },
            ],
            apart: [
              {
                de: '`C1` liegt im Controller, `C4` außerhalb.',
                en: '`C1` is inside the controller, and `C4` is outside it.',
              },
            ],
            drive: [
              {
                de: 'Das Byte `5A` war im Laufwerk gespeichert.',
                en: 'The drive had stored the `5A`.',
              },
              {
                de: 'Das Laufwerk ist noch da, aber das Byte kommt nicht zurück.',
                en: 'The drive is still there, but the byte does not come back.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'blocks',
      title: { de: 'Welcher Block ist es?', en: 'Which block is it?' },
      hint: {
        de: 'Verfolge im Blockschaltbild den Weg des Signals. Welcher Block liegt nur auf dem Weg, der gestört ist?',
        en: 'Follow the signal through the block diagram. Which block lies only on the path that has failed?',
      },
      items: [
        {
          id: 'side',
          label: {
            de: 'Eine Karte erreicht immer nur eine Seite der Diskette. Wo suchst du?',
            en: 'A card only ever reaches one side of the diskette. Where do you look?',
          },
          cell: oneOf('port', {
            port: [{ de: 'Im Steuerport', en: 'In the control port' }],
            controller: [
              { de: 'Im Controller', en: 'In the controller' },
              {
                de: 'Er hat keinen Ausgang, der einen Kopf auswählt.',
                en: 'It has no output that chooses a head.',
              },
            ],
            separator: [
              { de: 'Im Datenseparator', en: 'In the data separator' },
              {
                de: 'Er bekommt die Impulse beider Seiten über dieselbe Leitung.',
                en: 'It gets the pulses of both sides on the same line.',
              },
            ],
          }),
        },
        {
          id: 'read',
          label: {
            de: 'Eine andere bewegt den Kopf und schreibt ganze Spuren, kann aber nichts lesen. Wo suchst du?',
            en: 'Another moves the head and writes whole tracks, but can read nothing. Where do you look?',
          },
          cell: oneOf('separator', {
            decoding: [
              { de: 'In der Adressdekodierung', en: 'In the address decoding' },
              {
                de: 'Dann kämen auch die Kommandos zum Schreiben nicht an.',
                en: 'Then the commands to write would not arrive either.',
              },
            ],
            wait: [
              { de: 'In der Warteschaltung', en: 'In the wait circuit' },
              {
                de: 'Sie arbeitet beim Schreiben genauso wie beim Lesen.',
                en: 'It does the same work for writing as for reading.',
              },
            ],
            separator: [{ de: 'Im Datenseparator', en: 'In the data separator' }],
          }),
        },
        {
          id: 'serial',
          label: {
            de: 'Wo werden aus acht Bits nebeneinander acht Bits nacheinander?',
            en: 'Where do eight bits side by side become eight bits one after another?',
          },
          cell: oneOf('controller', {
            driver: [
              { de: 'Im Bustreiber', en: 'In the bus driver' },
              {
                de: 'Er hat auf beiden Seiten acht Leitungen.',
                en: 'It has eight lines on either side.',
              },
            ],
            controller: [{ de: 'Im Controller', en: 'In the controller' }],
            drive: [
              { de: 'Im Laufwerk', en: 'In the drive' },
              {
                de: 'Schon das Kabel hat nur eine Leitung für Schreibdaten.',
                en: 'The cable to it has only one line for write data.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
