import { type Cell, done, meterVolts, probeLevel, type Worksheet } from '$lib/course';
import { after, BENCHES } from '../../benches';
import { WRITABLE } from '../../drive-conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { cardIsSound, mended, underTheMagnifier, withHiddenFault } from '../cells';

const NOTCH_OPEN = [...WRITABLE, noLeads];
const onThePath = (point: string, sound: 'H' | 'L'): Cell =>
  probeLevel(point, sound, { when: NOTCH_OPEN });

export default {
  id: 'fault-method',
  title: { de: 'Fehler suchen mit Methode', en: 'A method for finding faults' },
  stage: STAGES.faults,
  start: withHiddenFault(after(BENCHES.formatAsksForDiskette, 'disk A blank'), 'gate IC14.6'),
  equipment: ['terminal', 'board', 'drive A', 'probe', 'meter', 'magnifier', 'iron'],
  tasks: [
    {
      id: 'symptom',
      title: { de: 'Was meldet der Rechner?', en: 'What does the computer say?' },
      ordered: true,
      hint: {
        de: 'Tippe ins Terminal und drücke die Leertaste. FORMAT wartet erst auf „bereit“, fährt dann zur Spur 0 und schreibt zuletzt.',
        en: 'Tap the terminal and press Space. FORMAT first waits for "ready", then goes to track 0, and writes last.',
      },
      items: [
        {
          id: 'reproduce',
          label: { de: 'Starte FORMAT mit der Leertaste.', en: 'Press Space to start FORMAT.' },
          cell: done(reached(printed('SCHREIBGESCHUETZT'), [...DOS_HAS_THE_CARD, ...WRITABLE]), {
            where: ['terminal'],
          }),
        },
        {
          id: 'cleared',
          label: {
            de: 'Was muss funktionieren, damit es bis zu dieser Meldung kommt?',
            en: 'What has to work for it to get as far as this message?',
          },
          cell: oneOf('index', {
            write: [
              { de: 'Schreibtor und Schreibdaten', en: 'Write gate and write data' },
              { de: 'Geschrieben wurde noch gar nichts.', en: 'Nothing has been written yet.' },
            ],
            index: [{ de: 'Auswahl, Motor und Index', en: 'Select, motor and index' }],
            read: [
              { de: 'Der Datenseparator', en: 'The data separator' },
              {
                de: 'Gelesen wird erst nach dem Schreiben.',
                en: 'Reading only comes after writing.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'basics',
      title: { de: 'Ansehen, Versorgung, Takt', en: 'A look, the supply, the clock' },
      hint: {
        de: 'Wähle das Werkzeug über der Karte und tippe auf das IC oder den Pin. Die schwarze Messleitung liegt schon an 0 V.',
        en: 'Pick the tool above the board and tap the IC or the pin. The black lead is already on 0 V.',
      },
      items: [
        {
          id: 'ic13',
          label: {
            de: 'Lupe: Ist `IC13` ein 74LS04 mit der Kerbe links?',
            en: 'Magnifier: is `IC13` a 74LS04, notch to the left?',
          },
          cell: underTheMagnifier('IC13'),
        },
        {
          id: 'ic14',
          label: {
            de: 'Lupe: Ist `IC14` ein 74LS14 mit der Kerbe links?',
            en: 'Magnifier: is `IC14` a 74LS14, notch to the left?',
          },
          cell: underTheMagnifier('IC14'),
        },
        {
          id: 'supply13',
          label: { de: 'Spannung an `IC13.14`', en: 'Voltage at `IC13.14`' },
          cell: meterVolts('IC13.14', 5),
        },
        {
          id: 'supply14',
          label: { de: 'Spannung an `IC14.14`', en: 'Voltage at `IC14.14`' },
          cell: meterVolts('IC14.14', 5),
        },
        {
          id: 'clock',
          label: { de: 'Logiktester am Takt, `IC8.24`', en: 'Logic probe on the clock, `IC8.24`' },
          cell: probeLevel('IC8.24', 'pulses'),
        },
      ],
    },
    {
      id: 'halve',
      title: { de: 'Den Weg halbieren', en: 'Halve the path' },
      hint: {
        de: 'Vergleiche mit der Tabelle. Hinter dem Fehler ist alles falsch, vor ihm alles richtig.',
        en: 'Compare with the table. Everything after the fault is wrong, and everything before it is right.',
      },
      items: [
        {
          id: 'end',
          label: { de: 'Pegel am Ende, `IC8.36`', en: 'Level at the end, `IC8.36`' },
          cell: onThePath('IC8.36', 'H'),
        },
        {
          id: 'middle',
          label: { de: 'Pegel in der Mitte, `IC13.13`', en: 'Level in the middle, `IC13.13`' },
          cell: onThePath('IC13.13', 'L'),
        },
        {
          id: 'half',
          label: { de: 'Wo suchst du weiter?', en: 'Where do you go on looking?' },
          cell: oneOf('before', {
            before: [
              { de: 'Vor der Mitte, zum Kabel hin', en: 'Before the middle, towards the cable' },
            ],
            behind: [
              {
                de: 'Hinter der Mitte, zum Controller hin',
                en: 'After the middle, towards the controller',
              },
              {
                de: 'Schon in der Mitte fehlt das L. Was danach kommt, gibt den Fehler nur weiter.',
                en: 'The L is already missing in the middle. What follows only passes the fault on.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'corner',
      title: { de: 'Einkreisen', en: 'Close in' },
      ordered: true,
      hint: {
        de: 'In der Hälfte vor `IC13.13` liegt ein Inverter: Eingang `IC14.5`, Ausgang `IC14.6`.',
        en: 'The half before `IC13.13` has one inverter: input `IC14.5`, output `IC14.6`.',
      },
      items: [
        {
          id: 'input',
          label: {
            de: 'Pegel am Eingang des Inverters in dieser Hälfte',
            en: 'Level at the input of the inverter in that half',
          },
          cell: onThePath('IC14.5', 'H'),
        },
        {
          id: 'output',
          label: { de: 'Pegel an seinem Ausgang', en: 'Level at its output' },
          cell: onThePath('IC14.6', 'L'),
        },
        {
          id: 'culprit',
          label: { de: 'Was ist defekt?', en: 'What is at fault?' },
          cell: oneOf('gate', {
            drive: [
              { de: 'Der Fühler im Laufwerk', en: 'The sensor in the drive' },
              {
                de: 'Am Eingang kommt das richtige H an.',
                en: 'The right level, H, arrives at the input.',
              },
            ],
            track: [
              { de: 'Die Leiterbahn hinter dem Inverter', en: 'The track after the inverter' },
              {
                de: 'Dann läge am Ausgang selbst noch L.',
                en: 'Then the output itself would still be L.',
              },
            ],
            gate: [{ de: 'Der Inverter selbst', en: 'The inverter itself' }],
          }),
        },
        {
          id: 'repair',
          label: {
            de: 'Nimm den Lötkolben, tippe auf die Stelle und behebe den Fehler.',
            en: 'Take the iron, tap the place and mend the fault.',
          },
          cell: mended({ de: 'Ersetze `IC14`.', en: 'Replace `IC14`.' }),
        },
        {
          id: 'again',
          label: { de: 'Noch einmal der Pegel an `IC8.36`', en: 'The level at `IC8.36` once more' },
          cell: probeLevel('IC8.36', 'H', { when: [cardIsSound, ...NOTCH_OPEN] }),
        },
      ],
    },
  ],
} satisfies Worksheet;
