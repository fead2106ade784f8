import { STATUS } from '$lib/chips/fd1793/status';
import { byte, done, integer, predict, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import {
  COMMAND_BENCH,
  SEEK_TO_FIVE,
  analysed,
  endedWith,
  NO_ERROR,
  sent,
  trackMatchesHead,
} from '../../command-conditions';
import { headOn } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const LOST = endedWith(STATUS.lostData, {
  de: 'Das Kommando ist nicht bis zur Übertragung gekommen. Sieh im Status nach, warum.',
  en: 'The command has not got as far as a transfer. The status says why.',
});

export default {
  id: '5.1.3',
  number: '5.1.3',
  title: { de: 'Gruppe III: ganze Spuren', en: 'Group III: whole tracks' },
  stage: STAGES.commands,
  start: after(
    COMMAND_BENCH,
    SEEK_TO_FIVE,
    'address 00C1',
    'data 00',
    'tap IOW',
    'analyser preset read',
  ),
  equipment: ['analyser', 'generator', 'controller'],
  tasks: [
    {
      id: 'address',
      title: { de: 'Wo ist der Kopf?', en: 'Where is the head?' },
      ordered: true,
      hint: {
        de: 'Starte erst den Analysator, sende dann das Wort `C0`. Das Kennungsfeld liegt am Triggerpunkt; vergrößere dort. Das Spurregister ist Port `00C1`.',
        en: 'Arm the analyser first, then send the word `C0`. The ID field is at the trigger point; zoom in there. The track register is port `00C1`.',
      },
      items: [
        {
          id: 'capture',
          label: {
            de: 'Starte den Logikanalysator und sende READ ADDRESS.',
            en: 'Arm the logic analyser and send READ ADDRESS.',
          },
          cell: done(
            [
              sent('1100xxxx', 'READ ADDRESS'),
              ...LOST,
              ...analysed(({ ids }) => ids.length > 0, {
                de: 'Die Aufnahme enthält kein Kennungsfeld.',
                en: 'The capture holds no ID field.',
              }),
            ],
            { where: ['analyser'] },
          ),
        },
        {
          id: 'track',
          label: {
            de: 'Welche Spur nennt das Kennungsfeld?',
            en: 'Which track does the ID field name?',
          },
          cell: predict(integer(5), {
            traps: [
              [
                integer(0),
                {
                  de: 'Das behauptet das Spurregister. Sieh ins Sektorregister.',
                  en: 'That is what the track register claims. Look in the sector register.',
                },
              ],
            ],
          }),
        },
        {
          id: 'size',
          label: { de: 'Welchen Längencode hat es?', en: 'What is its length code?' },
          cell: predict(byte(0x02), {
            miss: {
              de: 'Es ist das vierte Byte nach der Marke `FE`. Ein Sektor hat hier 512 Bytes.',
              en: 'It is the fourth byte after the mark `FE`. A sector has 512 bytes here.',
            },
          }),
        },
        {
          id: 'mend',
          label: {
            de: 'Berichtige das Spurregister, ohne den Kopf zu bewegen.',
            en: 'Correct the track register without moving the head.',
          },
          cell: done([headOn(5), trackMatchesHead(true)], {
            where: ['address', 'data', 'key IOW'],
          }),
        },
      ],
    },
    {
      id: 'track',
      title: { de: 'Eine Umdrehung', en: 'One revolution' },
      ordered: true,
      hint: {
        de: 'Die Wörter sind `E0` und `F0`. Eine Umdrehung dauert 200 ms, ein Byte 32 µs.',
        en: 'The words are `E0` and `F0`. A revolution takes 200 ms, and a byte 32 µs.',
      },
      items: [
        {
          id: 'read',
          label: {
            de: 'Sende READ TRACK und beobachte das Datenregister.',
            en: 'Send READ TRACK and watch the data register.',
          },
          cell: done([sent('1110xxxx', 'READ TRACK'), ...LOST], { where: ['controller'] }),
        },
        {
          id: 'bytes',
          label: {
            de: 'Wie viele Bytes liefert eine Umdrehung bei 300 U/min?',
            en: 'How many bytes does one revolution deliver at 300 rpm?',
          },
          cell: predict(integer(6250), {
            traps: [
              [
                integer(4096),
                {
                  de: 'Das sind nur die Daten der acht Sektoren.',
                  en: 'That is only the data of the eight sectors.',
                },
              ],
            ],
          }),
        },
        {
          id: 'write',
          label: { de: 'Sende WRITE TRACK.', en: 'Send WRITE TRACK.' },
          cell: done([sent('1111xxxx', 'WRITE TRACK'), ...LOST]),
        },
        {
          id: 'intact',
          label: {
            de: 'Ist die Spur jetzt gelöscht? Sende READ ADDRESS.',
            en: 'Has the track been wiped? Send READ ADDRESS.',
          },
          cell: done([sent('1100xxxx', 'READ ADDRESS'), ...LOST, ...NO_ERROR]),
        },
      ],
    },
    {
      id: 'special',
      title: { de: 'Ein Kennungsfeld schreiben', en: 'Writing an ID field' },
      hint: {
        de: 'Gehe die Bytes mit der Tabelle einzeln durch. Eines von ihnen wird zu zweien.',
        en: 'Go through the bytes one by one with the table. One of them becomes two.',
      },
      items: [
        {
          id: 'length',
          label: {
            de: 'Die CPU sendet `F5 F5 F5 FE 05 00 01 02 F7`. Wie viele Bytes kommen auf die Diskette?',
            en: 'The CPU sends `F5 F5 F5 FE 05 00 01 02 F7`. How many bytes go on the diskette?',
          },
          cell: predict(integer(10), {
            traps: [
              [
                integer(9),
                {
                  de: 'So viele sendet die CPU. Was macht der Controller aus `F7`?',
                  en: 'That is how many the CPU sends. What does the controller make of `F7`?',
                },
              ],
            ],
          }),
        },
        {
          id: 'first',
          label: {
            de: 'Als welches Byte liest man das erste davon zurück?',
            en: 'What does the first of them read back as?',
          },
          cell: predict(byte(0xa1), {
            traps: [
              [
                byte(0xf5),
                {
                  de: '`F5` ist nur das Steuerbyte, das die CPU sendet.',
                  en: '`F5` is only the control byte that the CPU sends.',
                },
              ],
            ],
          }),
        },
        {
          id: 'data',
          label: {
            de: 'Darf eine Datei das Byte `F7` enthalten?',
            en: 'May a file contain the byte `F7`?',
          },
          cell: oneOf('yes', {
            no: [
              {
                de: 'Nein, an seiner Stelle stünde eine Prüfsumme.',
                en: 'No, a checksum would be written in its place.',
              },
              {
                de: 'Mit welchem Kommando werden Dateien geschrieben?',
                en: 'Which command are files written with?',
              },
            ],
            twice: [
              { de: 'Nur, wenn das DOS es verdoppelt.', en: 'Only if the DOS doubles it.' },
              {
                de: 'Die Tabelle gilt nur für ein einziges Kommando.',
                en: 'The table holds for one command only.',
              },
            ],
            yes: [
              {
                de: 'Ja, WRITE SECTOR schreibt jedes Byte, wie es ist.',
                en: 'Yes, WRITE SECTOR writes every byte as it is.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
