import { STATUS } from '$lib/chips/fd1793/status';
import { done, level, predict, quantity, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS } from '../../circuit-conditions';
import { analysed, endedWith, sent } from '../../command-conditions';
import { condition, jumper } from '../../conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

/** Reads sector 1 of drive A through the wait port about once a second, and keeps none of it. */
const READER = [
  'F3', //               DI
  '3E 01 D3 C4', //      AGAIN: MVI A,1 / OUT CONTROL
  'DB C0 E6 81', //      IN STATUS / ANI NOT_READY + BUSY
  'C2 01 E0', //         JNZ AGAIN
  '01 00 02', //         LXI B,512
  '3E 80 D3 C0', //      MVI A,READ_SECTOR / OUT COMMAND
  'D3 C8 DB C3', //      NEXT: OUT WAIT / IN DATA
  '0B 78 B1 C2 13 E0', // DCX B / MOV A,B / ORA C / JNZ NEXT
  '0B 78 B1 C2 1D E0', // PAUSE: the same, 65,536 times
  'C3 01 E0', //         JMP AGAIN
].join(' ');

const SECTOR_READ = sent('100xxxxx', 'READ SECTOR');

const readWithoutLoss = condition(({ controller }) => controller?.status === 0, {
  de: 'Der letzte Sektor ist nicht fehlerfrei gelesen worden.',
  en: 'The latest sector has not been read without error.',
});

export default {
  id: '4.5.3.2',
  number: '4.5.3.2',
  title: { de: 'Das Warte-Flip-Flop', en: 'The wait flip-flop' },
  stage: STAGES.circuit,
  start: after(
    'setup computer',
    'drive B disconnect',
    'disk A formatted',
    'power on',
    'wait 100ms',
    'keys " "',
    'until "KMD >"',
    `poke E000 ${READER}`,
    'keys "G\\rE000\\r"',
    'wait 1s',
    'analyser preset wait',
  ),
  equipment: ['analyser', 'board', 'controller', 'probe'],
  tasks: [
    {
      id: 'held',
      title: { de: 'Angehalten und freigegeben', en: 'Held and released' },
      ordered: true,
      hint: {
        de: 'Lass `J1` geschlossen und starte den Analysator mit der Voreinstellung für das Warte-Flip-Flop. Miss von einer steigenden Flanke an DRQ zur nächsten.',
        en: 'Leave `J1` closed and arm the analyser with the preset for the wait flip-flop. Measure from one rising edge of DRQ to the next.',
      },
      items: [
        {
          id: 'capture',
          label: {
            de: 'Nimm mit dem Logikanalysator einige Bytes auf.',
            en: 'Capture a few bytes with the logic analyser.',
          },
          cell: done(
            [
              jumper('J1', true),
              ...analysed(({ lines }) => lines.READY?.rising > 1 && lines.DRQ?.rising > 1, {
                de: 'Die Aufnahme zeigt nicht mehrere Impulse an READY und DRQ.',
                en: 'The capture does not show several pulses on READY and DRQ.',
              }),
            ],
            { where: ['analyser'] },
          ),
        },
        {
          id: 'period',
          label: {
            de: 'Zeit von einer Freigabe zur nächsten',
            en: 'Time from one release to the next',
          },
          cell: predict(quantity(32, 'µs'), {
            traps: [
              [
                quantity(22, 'µs'),
                {
                  de: 'So schnell wäre die Schleife ohne Warten.',
                  en: 'That is how fast the loop would be without waiting.',
                },
              ],
            ],
          }),
        },
        {
          id: 'waiting',
          label: {
            de: 'Ohne Warten braucht die Schleife 44 Takte zu 0,5 µs. Wie lange steht die CPU also bei jedem Byte?',
            en: 'Without waiting, the loop takes 44 clock cycles of 0.5 µs. So how long is the CPU held for each byte?',
          },
          cell: predict(quantity(10, 'µs', 1.5), {
            miss: {
              de: 'Sie steht für den Rest der Zeit, die ein Byte dauert.',
              en: 'It is held for the rest of the time that a byte lasts.',
            },
          }),
        },
      ],
    },
    {
      id: 'unheld',
      title: { de: 'Ohne Bremse', en: 'Without the brake' },
      ordered: true,
      hint: {
        de: 'Tippe `J1` auf der Karte an und warte eine Sekunde auf den nächsten Sektor. Der Status steht in der Anzeige FD1793.',
        en: 'Tap `J1` on the board and wait a second for the next sector. The FD1793 panel shows the status.',
      },
      items: [
        {
          id: 'open',
          label: {
            de: 'Öffne `J1` und beobachte den Status.',
            en: 'Open `J1` and watch the status.',
          },
          cell: done(
            [
              jumper('J1', false),
              SECTOR_READ,
              ...endedWith(STATUS.lostData, {
                de: 'Ohne `J1` ist noch kein Sektor gelesen worden.',
                en: 'No sector has been read without `J1` yet.',
              }),
            ],
            { where: ['J1', 'controller'] },
          ),
        },
        {
          id: 'cause',
          label: { de: 'Warum gehen jetzt Daten verloren?', en: 'Why are data lost now?' },
          cell: oneOf('early', {
            slow: [
              {
                de: 'Die CPU ist ohne das Flip-Flop zu langsam für die Diskette.',
                en: 'Without the flip-flop the CPU is too slow for the diskette.',
              },
              {
                de: 'Das Flip-Flop kann die CPU nur bremsen.',
                en: 'The flip-flop can only slow the CPU down.',
              },
            ],
            silent: [
              {
                de: 'Der Controller gibt kein DRQ mehr aus.',
                en: 'The controller no longer raises DRQ.',
              },
              {
                de: '`J1` liegt nur in der Leitung READY. DRQ steht sogar noch auf H.',
                en: '`J1` is only in the READY line. DRQ is in fact still H.',
              },
            ],
            early: [
              {
                de: 'Die CPU liest, ohne auf die Bytes zu warten.',
                en: 'The CPU reads without waiting for the bytes.',
              },
            ],
          }),
        },
        {
          id: 'closed',
          label: {
            de: 'Schließe `J1` wieder und warte auf den Status `00`.',
            en: 'Close `J1` again and wait for the status `00`.',
          },
          cell: done([jumper('J1', true), SECTOR_READ, readWithoutLoss], {
            where: ['J1', 'controller'],
          }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Drei Signale setzen das Flip-Flop zurück. Und eine Diode leitet nur in einer Richtung.',
        en: 'Three signals reset the flip-flop. And a diode conducts one way only.',
      },
      items: [
        {
          id: 'missing',
          label: {
            de: 'Der Sektor wird nicht gefunden, DRQ kommt nie. Wodurch wird die CPU freigegeben?',
            en: 'The sector is not found, and DRQ never comes. What releases the CPU?',
          },
          cell: oneOf('intrq', {
            intrq: [
              {
                de: 'INTRQ, wenn der Controller die Suche aufgibt',
                en: 'INTRQ, when the controller gives up the search',
              },
            ],
            index: [
              { de: 'Der nächste Indeximpuls', en: 'The next index pulse' },
              {
                de: 'Der Index führt zu keinem der ODER-Gatter.',
                en: 'The index does not lead to any of the OR gates.',
              },
            ],
            timeout: [
              {
                de: 'Die CPU selbst, nach einer festen Zahl von Wartetakten',
                en: 'The CPU itself, after a fixed number of wait states',
              },
              {
                de: 'Der 8085 wartet beliebig lange.',
                en: 'The 8085 will wait for any length of time.',
              },
            ],
          }),
        },
        {
          id: 'diodes',
          label: {
            de: 'Die Karte gibt L aus, die Bus-Signalanzeige H. Beide Dioden sind eingebaut. Welchen Pegel hat READY?',
            en: 'The card drives L and the bus display H. Both diodes are fitted. What is the level on READY?',
          },
          cell: predict(level('L'), {
            miss: {
              de: 'D1 leitet, Dx sperrt. Probiere es im Bild aus.',
              en: 'D1 conducts and Dx blocks. Try it in the figure.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
