import { byte, done, integer, predict, type Worksheet } from '$lib/course';
import { after, BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { LOADED, WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';

const fileDamaged = condition(
  ({ drives: { A } }) =>
    A.directory
      ? A.directory.files.some(({ pages }) => pages === null)
      : Boolean(A.diskette?.recordedTracks),
  {
    de: 'Auf der Diskette in Laufwerk A ist keine Datei beschädigt. DEMO liegt auf Seite 1, Spur 0.',
    en: 'No file on the diskette in drive A is damaged. DEMO is on side 1, track 0.',
  },
);

const scratched = condition(({ drives }) => drives.A.mechanism.scratches > 0, {
  de: 'Die Diskette in Laufwerk A hat keinen Kratzer.',
  en: 'The diskette in drive A has no scratch.',
});

export default {
  id: '8.1',
  number: '8.1',
  title: { de: 'Das Format einer Spur', en: 'The format of a track' },
  stage: STAGES.recording,
  start: after(BENCHES.miniDos, 'disk A formatted', 'disk A store DEMO E000 EFFF'),
  equipment: ['surface', 'terminal', 'drive A'],
  tasks: [
    {
      id: 'id',
      title: {
        de: 'Das ID-Feld von Sektor 5 auf Spur 12, Seite 1',
        en: 'The ID field of sector 5 on track 12, side 1',
      },
      hint: {
        de: 'Wähle Seite 1, tippe auf eine Spur und gehe mit den Pfeilen zu Spur 12. Tippe dann auf „ID 5“.',
        en: 'Choose side 1, tap a track and go to track 12 with the arrows. Then tap “ID 5”.',
      },
      columns: {
        track: { de: 'Spur', en: 'Track' },
        side: { de: 'Seite', en: 'Side' },
        sector: { de: 'Sektor', en: 'Sector' },
        length: { de: 'Länge', en: 'Length' },
      },
      rows: [
        {
          id: 'bytes',
          label: 'Hex',
          cells: {
            track: predict(byte(0x0c), {
              traps: [
                [
                  byte(0x12),
                  {
                    de: 'Die 12 ist dezimal, die Tabelle verlangt Hex.',
                    en: 'The 12 is decimal; the table wants hex.',
                  },
                ],
              ],
            }),
            side: predict(byte(0x01)),
            sector: predict(byte(0x05)),
            length: predict(byte(0x02)),
          },
        },
      ],
    },
    {
      id: 'order',
      title: { de: 'Die Reihenfolge', en: 'The order' },
      hint: {
        de: 'Fahre den Streifen über den Feldern mit dem Finger ab: erst 1, dann 2 und so weiter. Am rechten Ende beginnt die nächste Umdrehung.',
        en: 'Run a finger along the strip above the fields: first 1, then 2 and so on. At its right end the next revolution begins.',
      },
      items: [
        {
          id: 'next',
          label: {
            de: 'Welcher Sektor kommt gleich nach Sektor 2 am Kopf vorbei?',
            en: 'Which sector passes the head straight after sector 2?',
          },
          cell: predict(integer(6), { where: ['surface'] }),
        },
        {
          id: 'interleaved',
          label: {
            de: 'Wie viele Umdrehungen braucht es, um 1 bis 8 der Reihe nach zu lesen?',
            en: 'How many revolutions does it take to read 1 to 8 in order?',
          },
          cell: predict(integer(2)),
        },
        {
          id: 'plain',
          label: {
            de: 'Und wenn sie in der Folge 1, 2, 3 … lägen und der Rechner den nächsten jedes Mal knapp verpasste?',
            en: 'And if they were in the order 1, 2, 3 … and the computer just missed the next one each time?',
          },
          cell: predict(integer(8), {
            miss: {
              de: 'Dann liest er in jeder Umdrehung nur einen Sektor. Zähle auch die erste mit.',
              en: 'Then it reads only one sector in each revolution. Count the first one too.',
            },
          }),
        },
      ],
    },
    {
      id: 'magnet',
      title: { de: 'Der Magnet', en: 'The magnet' },
      ordered: true,
      hint: {
        de: 'Öffne Spur 0 von Seite 1, tippe auf „Magnet“ und dann auf „Daten“ in der Zeile von „ID 6“. Jede Eingabe im Terminal endet mit CR.',
        en: 'Open track 0 of side 1, tap “Magnet” and then “Data” in the row of “ID 6”. Each entry at the terminal ends with CR.',
      },
      items: [
        {
          id: 'wipe',
          label: {
            de: 'Halte den Magneten an das Datenfeld von Sektor 6 auf Seite 1, Spur 0.',
            en: 'Hold the magnet to the data field of sector 6 on side 1, track 0.',
          },
          cell: done([...LOADED, fileDamaged], { where: ['surface'] }),
        },
        {
          id: 'load',
          label: {
            de: 'Versuche, die Datei zu laden: `L`, `A`, `DEMO`, jeweils mit CR, und noch ein CR für die Startadresse.',
            en: 'Try to load the file: `L`, `A`, `DEMO`, each with CR, and one more CR for the start address.',
          },
          cell: done(reached(printed('LESE-FEHLER'), [...DOS_HAS_THE_CARD, ...LOADED]), {
            where: ['terminal'],
          }),
        },
        {
          id: 'how',
          label: {
            de: 'Woran hat der Controller den Schaden erkannt?',
            en: 'How did the controller notice the damage?',
          },
          cell: oneOf('crc', {
            drive: [
              {
                de: 'Das Laufwerk hat ihn auf einer eigenen Leitung gemeldet.',
                en: 'The drive reported it on a line of its own.',
              },
              {
                de: 'Das Laufwerk liefert nur Impulse und beurteilt sie nicht.',
                en: 'The drive only delivers pulses, and does not judge them.',
              },
            ],
            id: [
              { de: 'Das ID-Feld war nicht zu finden.', en: 'The ID field could not be found.' },
              {
                de: 'Ein Magnet mitten im Datenfeld lässt das ID-Feld heil.',
                en: 'A magnet in the middle of the data field leaves the ID field intact.',
              },
            ],
            crc: [{ de: 'Die Prüfsumme passte nicht.', en: 'The check sum did not match.' }],
          }),
        },
      ],
    },
    {
      id: 'scratch',
      title: { de: 'Der Kratzer', en: 'The scratch' },
      ordered: true,
      hint: {
        de: 'Ein Kratzer in einer Lücke stört nicht. Triff ein Datenfeld; FORMAT scheitert, sobald es dort ankommt.',
        en: 'A scratch in a gap does no harm. Hit a data field; FORMAT fails as soon as it gets there.',
      },
      items: [
        {
          id: 'cut',
          label: {
            de: 'Zerkratze ein Datenfeld auf einer der Spuren 3 bis 10.',
            en: 'Scratch a data field on one of the tracks 3 to 10.',
          },
          cell: done([...LOADED, scratched], { where: ['surface'] }),
        },
        {
          id: 'format',
          label: {
            de: 'Drücke die Leertaste und formatiere: `F`, CR, `A`, CR, Leertaste.',
            en: 'Press Space and format it: `F`, CR, `A`, CR, Space.',
          },
          cell: done(
            [scratched, ...reached(printed('PRUEF-FEHLER'), [...DOS_HAS_THE_CARD, ...WRITABLE])],
            { where: ['terminal'] },
          ),
        },
        {
          id: 'cured',
          label: {
            de: 'Was ist aus der Stelle auf Spur 0 geworden, die der Magnet gelöscht hat?',
            en: 'What has become of the patch on track 0 that the magnet wiped?',
          },
          cell: oneOf('usable', {
            usable: [
              {
                de: 'Sie ist wieder brauchbar, aber DEMO ist fort.',
                en: 'It can be used again, but DEMO is gone.',
              },
            ],
            restored: [
              {
                de: 'FORMAT hat DEMO aus der Prüfsumme wiederhergestellt.',
                en: 'FORMAT has rebuilt DEMO from the check sum.',
              },
              {
                de: 'Zwei Bytes können keine 512 ersetzen. Sieh ins Datenfeld.',
                en: 'Two bytes cannot stand in for 512. Look into the data field.',
              },
            ],
            dead: [
              { de: 'Sie bleibt für immer leer.', en: 'It stays blank for good.' },
              {
                de: 'Der Magnet hat die Schicht nicht verletzt. Sieh dir Spur 0 an.',
                en: 'The magnet has not harmed the coating. Look at track 0.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
