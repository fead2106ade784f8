import { STATUS } from '$lib/chips/fd1793/status';
import { byte, done, integer, predict, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS } from '../../circuit-conditions';
import { COMMAND_BENCH, SEEK_TO_FIVE, endedWith, holds, sent } from '../../command-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const READ_ONE = sent('1000xxxx', 'READ SECTOR (m = 0)');
const WRITE = sent('101xxxxx', 'WRITE SECTOR');
const NOT_FOUND = endedWith(STATUS.recordNotFound, {
  de: 'Der Status meldet keinen fehlenden Sektor.',
  en: 'The status does not report a missing sector.',
});
const LOST = endedWith(STATUS.lostData, {
  de: 'Der Controller hat kein Datenfeld erreicht. Sieh im Status nach, warum.',
  en: 'The controller has not got as far as a data field. The status says why.',
});
const STATUS_MISS = {
  miss: {
    de: 'Der Status steht in der Anzeige FD1793, gleich nach diesem Kommando.',
    en: 'The FD1793 panel shows the status, straight after this command.',
  },
  where: ['controller'],
};

export default {
  id: '5.1.2',
  number: '5.1.2',
  title: {
    de: 'Gruppe II: Sektoren lesen und schreiben',
    en: 'Group II: reading and writing sectors',
  },
  stage: STAGES.commands,
  start: after(COMMAND_BENCH, SEEK_TO_FIVE),
  equipment: ['inside', 'generator', 'drive A', 'controller'],
  tasks: [
    {
      id: 'read',
      title: { de: 'Lesen', en: 'Reading' },
      ordered: true,
      hint: {
        de: 'Das Sektorregister ist Port `00C2`, das Spurregister `00C1`; darin muss `05` stehen. Eine vergebliche Suche dauert eine Sekunde.',
        en: 'The sector register is port `00C2` and the track register `00C1`, which must hold `05`. An unsuccessful search takes a second.',
      },
      items: [
        {
          id: 'four',
          label: {
            de: 'Schreibe `04` ins Sektorregister und sende READ SECTOR.',
            en: 'Write `04` to the sector register and send READ SECTOR.',
          },
          cell: done([READ_ONE, holds('sector', 4), ...LOST], {
            where: ['address', 'data', 'key IOW'],
          }),
        },
        {
          id: 'status',
          label: { de: 'Der Status danach, hexadezimal', en: 'The status afterwards, in hex' },
          cell: predict(byte(0x06), STATUS_MISS),
        },
        {
          id: 'side',
          label: {
            de: 'Sende es noch einmal, aber verlange mit C und S die Seite 1.',
            en: 'Send it again, but use C and S to ask for side 1.',
          },
          cell: done([sent('10001x1x', 'READ SECTOR (S = 1, C = 1)'), ...NOT_FOUND]),
        },
        {
          id: 'many',
          label: {
            de: 'Sende es mit m = 1 und C = 0. Beobachte das Sektorregister.',
            en: 'Send it with m = 1 and C = 0. Watch the sector register.',
          },
          cell: done([sent('1001xxxx', 'READ SECTOR (m = 1)'), holds('sector', 9), ...NOT_FOUND]),
        },
        {
          id: 'count',
          label: {
            de: 'Wie viele Sektoren hat die Spur demnach? Der erste heißt 1.',
            en: 'So how many sectors does the track have? The first is number 1.',
          },
          cell: predict(integer(8), {
            traps: [
              [
                integer(9),
                {
                  de: 'Sektor 9 ist der, den der Controller nicht mehr gefunden hat.',
                  en: 'Sector 9 is the one that the controller failed to find.',
                },
              ],
            ],
          }),
        },
      ],
    },
    {
      id: 'write',
      title: { de: 'Schreiben', en: 'Writing' },
      ordered: true,
      hint: {
        de: 'Im Sektorregister muss wieder eine Nummer von 1 bis 8 stehen. Schreibschutz und Hebel findest du am Laufwerk.',
        en: 'The sector register must hold a number from 1 to 8 again. The write-protect tab and the lever are at the drive.',
      },
      items: [
        {
          id: 'late',
          label: {
            de: 'Wähle wieder Sektor 4 und sende WRITE SECTOR.',
            en: 'Choose sector 4 again and send WRITE SECTOR.',
          },
          cell: done([WRITE, holds('sector', 4), ...LOST]),
        },
        {
          id: 'effect',
          label: { de: 'Was steht jetzt in diesem Sektor?', en: 'What is in that sector now?' },
          cell: oneOf('old', {
            zeros: [
              { de: '512-mal `00`', en: '`00`, 512 times' },
              {
                de: 'Nullen ersetzen nur Bytes, die nach dem ersten ausbleiben.',
                en: 'Zeros only stand in for bytes that are missed after the first.',
              },
            ],
            register: [
              {
                de: '512-mal der Inhalt des Datenregisters',
                en: 'The contents of the data register, 512 times',
              },
              {
                de: 'Ein Byte zählt nur, wenn es nach DRQ geschrieben wird.',
                en: 'A byte counts only if it is written after DRQ.',
              },
            ],
            old: [{ de: 'Dasselbe wie vorher', en: 'The same as before' }],
          }),
        },
        {
          id: 'protected',
          label: {
            de: 'Klebe den Schreibschutz auf und sende es noch einmal.',
            en: 'Put the write-protect tab on and send it again.',
          },
          cell: done(
            [
              WRITE,
              ...endedWith(STATUS.writeProtect, {
                de: 'Der Status meldet keinen Schreibschutz.',
                en: 'The status does not report write protection.',
              }),
            ],
            { where: ['drive A'] },
          ),
        },
        {
          id: 'status',
          label: { de: 'Der Status danach, hexadezimal', en: 'The status afterwards, in hex' },
          cell: predict(byte(0x40), STATUS_MISS),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Der Controller vergleicht nur Zahlen. Probiere den ersten Fall aus, und vergleiche für den zweiten die Statusbits der Gruppen I und II.',
        en: 'The controller only compares numbers. Try the first case out; for the second, compare the status bits of groups I and II.',
      },
      items: [
        {
          id: 'track',
          label: {
            de: 'Der Kopf steht über Spur 5, im Spurregister steht 7. Was tut READ SECTOR?',
            en: 'The head is over track 5 and the track register holds 7. What does READ SECTOR do?',
          },
          cell: oneOf('fails', {
            fails: [{ de: 'Es findet den Sektor nicht.', en: 'It does not find the sector.' }],
            seeks: [
              {
                de: 'Es fährt erst auf Spur 7 und liest dort.',
                en: 'It first moves to track 7 and reads there.',
              },
              { de: 'Nur Gruppe I bewegt den Kopf.', en: 'Only group I moves the head.' },
            ],
            reads: [
              { de: 'Es liest den Sektor von Spur 5.', en: 'It reads the sector from track 5.' },
              {
                de: 'Auch die Spurnummer im Kennungsfeld muss passen.',
                en: 'The track number in the ID field has to match as well.',
              },
            ],
          }),
        },
        {
          id: 'meaning',
          label: {
            de: 'Nach einem Kommando liest ein Programm den Status `04`. Ist das ein Fehler?',
            en: 'After a command, a program reads the status `04`. Is that an error?',
          },
          cell: oneOf('depends', {
            yes: [
              {
                de: 'Ja, Bit 2 meldet immer, dass Daten verloren sind.',
                en: 'Yes, bit 2 always reports that data was lost.',
              },
              { de: 'Was bedeutet Bit 2 nach RESTORE?', en: 'What does bit 2 mean after RESTORE?' },
            ],
            depends: [
              {
                de: 'Nach READ SECTOR ja, nach RESTORE nein.',
                en: 'After READ SECTOR yes, after RESTORE no.',
              },
            ],
            no: [
              {
                de: 'Nein, Bit 2 meldet immer die Spur 0.',
                en: 'No, bit 2 always reports track 0.',
              },
              {
                de: 'Du hast es eben über Spur 5 gesetzt gesehen.',
                en: 'You have just seen it set over track 5.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
