import { done, integer, predict, quantity, type Worksheet } from '$lib/course';
import { after, BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { LOADED, WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';

const isNew = condition(({ drives }) => drives.A.diskette?.recordedTracks === 0, {
  de: 'Die Diskette ist nicht mehr neu. Wirf sie aus und lege eine neue ein.',
  en: 'The diskette is no longer new. Eject it and put in a new one.',
});

/** Two on each side. */
const FIRST_TRACKS = 4;
const tracksAppear = condition(
  ({ drives }) => (drives.A.diskette?.recordedTracks ?? 0) >= FIRST_TRACKS,
  {
    de: 'Die Diskette hat noch keine zwei Spuren auf jeder Seite.',
    en: 'The diskette does not have two tracks on each side yet.',
  },
);

export default {
  id: '1.1',
  number: '1.1',
  title: { de: 'Die Diskette', en: 'The diskette' },
  stage: STAGES.diskette,
  start: after(BENCHES.miniDos, 'disk A blank'),
  equipment: ['surface', 'terminal', 'drive A'],
  tasks: [
    {
      id: 'format',
      title: { de: 'Spuren entstehen lassen', en: 'Make tracks appear' },
      hint: {
        de: 'Klicke ins Terminal. Bestätige jeden Buchstaben mit Enter; bei `SPACE` geht es mit der Leertaste weiter.',
        en: 'Click in the terminal. Follow each letter with Enter; at `SPACE`, press the space bar to go on.',
      },
      items: [
        {
          id: 'read',
          label: {
            de: 'Rufe das Verzeichnis der neuen Diskette auf: `D`, Enter, `A`, Enter. Warte auf die Fehlermeldung.',
            en: 'Ask for the directory of the new diskette: `D`, Enter, `A`, Enter. Wait for the error message.',
          },
          cell: done([...DOS_HAS_THE_CARD, ...LOADED, isNew, printed('-FEHLER')], {
            where: ['terminal'],
          }),
        },
        {
          id: 'why',
          label: { de: 'Warum geht das nicht?', en: 'Why does that fail?' },
          cell: oneOf('marks', {
            empty: [
              { de: 'Es ist noch keine Datei gespeichert.', en: 'No file has been stored yet.' },
              {
                de: 'Ein leeres Verzeichnis wäre kein Fehler. Sieh dir die Oberfläche an.',
                en: 'An empty directory would not be an error. Look at the surface.',
              },
            ],
            marks: [{ de: 'Es gibt noch keine Sektoren.', en: 'There are no sectors yet.' }],
            grooves: [
              {
                de: 'Die Rillen für den Kopf sind noch nicht geschnitten.',
                en: 'The grooves for the head have not been cut yet.',
              },
              {
                de: 'Die Scheibe bleibt glatt. Eine Spur ist nur Magnetisierung.',
                en: 'The disc stays smooth. A track is nothing but magnetisation.',
              },
            ],
          }),
        },
        {
          id: 'write',
          label: {
            de: 'Drücke die Leertaste und formatiere: `F`, Enter, `A`, Enter, Leertaste.',
            en: 'Press Space and format it: `F`, Enter, `A`, Enter, Space.',
          },
          cell: done(reached(tracksAppear, [...DOS_HAS_THE_CARD, ...WRITABLE]), {
            where: ['terminal'],
          }),
        },
      ],
    },
    {
      id: 'look',
      title: { de: 'Was FORMAT anlegt', en: 'What FORMAT lays down' },
      hint: {
        de: 'Jeder blaue Bogen ist das Datenfeld eines Sektors. Tippe auf eine Spur und dann auf „Daten“: Über den Bytes steht ihre Anzahl.',
        en: 'Each blue arc is the data field of a sector. Tap a track and then “Data”: the number of bytes is shown above them.',
      },
      items: [
        {
          id: 'first',
          label: { de: 'Wo liegt Spur 0?', en: 'Where is track 0?' },
          cell: oneOf('outside', {
            outside: [{ de: 'Ganz außen', en: 'Nearest the rim' }],
            inside: [
              { de: 'Ganz innen', en: 'Nearest the centre' },
              {
                de: 'FORMAT beginnt mit Spur 0. Welcher Ring erscheint zuerst?',
                en: 'FORMAT begins with track 0. Which ring appears first?',
              },
            ],
          }),
        },
        {
          id: 'tracks',
          label: { de: 'Spuren auf einer Seite', en: 'Tracks on one side' },
          cell: predict(integer(40), {
            traps: [
              [integer(39), { de: 'Spur 0 zählt mit.', en: 'Track 0 counts too.' }],
              [integer(80), { de: 'Das sind beide Seiten.', en: 'That is both sides.' }],
            ],
            hint: {
              de: 'Lass FORMAT zu Ende laufen und zähle die Pluszeichen auf dem Bildschirm.',
              en: 'Let FORMAT finish and count the plus signs on the screen.',
            },
          }),
        },
        {
          id: 'sectors',
          label: { de: 'Sektoren auf einer Spur', en: 'Sectors on one track' },
          cell: predict(integer(8), { where: ['surface'] }),
        },
        {
          id: 'bytes',
          label: { de: 'Datenbytes in einem Sektor', en: 'Data bytes in one sector' },
          cell: predict(integer(512), { where: ['surface'] }),
        },
        {
          id: 'capacity',
          label: {
            de: 'Kapazität der Diskette in KB (zu je 1024 Bytes)',
            en: 'Capacity of the diskette in KB (of 1024 bytes each)',
          },
          cell: predict(integer(320), {
            traps: [
              [
                integer(160),
                { de: 'Die Diskette hat zwei Seiten.', en: 'The diskette has two sides.' },
              ],
              [integer(327680), { de: 'Das sind Bytes, nicht KB.', en: 'That is bytes, not KB.' }],
            ],
            hint: {
              de: 'Seiten mal Spuren mal Sektoren mal Bytes, geteilt durch 1024.',
              en: 'Sides times tracks times sectors times bytes, divided by 1024.',
            },
          }),
        },
      ],
    },
    {
      id: 'check',
      title: { de: 'Zum Nachdenken', en: 'Think it through' },
      hint: {
        de: '300 Umdrehungen in 60 s sind fünf in jeder Sekunde. Der Kopf bemerkt nur Änderungen.',
        en: '300 revolutions in 60 s make five a second. The head notices only changes.',
      },
      items: [
        {
          id: 'wait',
          label: {
            de: 'Der gesuchte Sektor ist gerade am Kopf vorbei. Wie lange dauert es, bis er wiederkommt?',
            en: 'The sector you want has just gone past the head. How long until it comes round again?',
          },
          cell: predict(quantity(200, 'ms', 25)),
        },
        {
          id: 'pulse',
          label: {
            de: 'Wann liefert der Kopf beim Lesen einen Impuls?',
            en: 'When does the head give a pulse while reading?',
          },
          cell: oneOf('change', {
            north: [
              {
                de: 'Solange die Schicht in Laufrichtung magnetisiert ist',
                en: 'As long as the coating is magnetised in the direction of travel',
              },
              {
                de: 'Ein gleichbleibendes Feld induziert keine Spannung.',
                en: 'A steady field induces no voltage.',
              },
            ],
            sector: [
              { de: 'Einmal in jedem Sektor', en: 'Once in each sector' },
              {
                de: 'Ein Impuls könnte keine 512 Bytes tragen.',
                en: 'One pulse could not carry 512 bytes.',
              },
            ],
            change: [
              { de: 'Wo die Magnetisierung umkehrt', en: 'Where the magnetisation reverses' },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
