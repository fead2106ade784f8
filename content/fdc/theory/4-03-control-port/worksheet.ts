import { byte, done, predict, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS, lastWrite } from '../../circuit-conditions';
import { addressing, condition, dataIs, held, notHeld, PORTS } from '../../conditions';
import { selected } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const CAPTURED = [
  condition(({ analyser }) => (analyser.capture?.lines['PORT CLK']?.rising ?? 0) > 0, {
    de: 'Der Analysator hat keine Aufnahme mit einer steigenden Flanke von PORT CLK.',
    en: 'The analyser has no capture with a rising edge of PORT CLK.',
  }),
  condition(({ analyser }) => (analyser.capture?.lines.SEL0?.rising ?? 0) > 0, {
    de: 'In der Aufnahme geht SEL0 nicht von L auf H. War es schon H, schreibe erst `00`.',
    en: 'SEL0 does not go from L to H in the capture. If it was H already, write `00` first.',
  }),
];
const WRITE_HELD = [
  addressing(PORTS.control, { de: 'dem Steuerport', en: 'the control port' }),
  held('IOW'),
];

export default {
  id: '4.3',
  number: '4.3',
  title: { de: 'Der Steuerport', en: 'The control port' },
  stage: STAGES.circuit,
  start: after(
    'setup bench',
    'drive B connect',
    'address 00C4',
    'data 01',
    'analyser preset control-port',
  ),
  equipment: ['analyser', 'generator', 'drive A', 'drive B'],
  tasks: [
    {
      id: 'word',
      title: { de: 'Ein Steuerwort', en: 'A control word' },
      hint: {
        de: 'Schreibe D3 bis D0 als vier Bits hin und lies sie als eine Hex-Ziffer.',
        en: 'Write D3 to D0 down as four bits and read them as one hex digit.',
      },
      items: [
        {
          id: 'single',
          label: {
            de: 'Laufwerk B, Seite 0, einfache Dichte',
            en: 'Drive B, side 0, single density',
          },
          cell: predict(byte(0x06, 0x0f), {
            traps: [
              [
                byte(0x02, 0x0f),
                {
                  de: 'Eine 0 in D2 bedeutet doppelte Dichte.',
                  en: 'A 0 in D2 means double density.',
                },
              ],
            ],
            miss: {
              de: 'Laufwerk B ist D1, die Dichte D2, die Seite D3.',
              en: 'Drive B is D1, the density D2 and the side D3.',
            },
          }),
        },
      ],
    },
    {
      id: 'capture',
      title: { de: 'Selbst aufnehmen', en: 'Capture it yourself' },
      ordered: true,
      hint: {
        de: 'Starte den Analysator mit der Voreinstellung für den Steuerport. Tippe dann bei Adresse `00C4` und Daten `01` IOW an.',
        en: 'Arm the analyser with the preset for the control port. Then tap IOW with address `00C4` and data `01`.',
      },
      items: [
        {
          id: 'write',
          label: {
            de: 'Starte den Analysator und schreibe `01` nach `00C4`.',
            en: 'Arm the analyser and write `01` to `00C4`.',
          },
          cell: done(CAPTURED, { where: ['analyser', 'key IOW'] }),
        },
        {
          id: 'edge',
          label: {
            de: 'Wann wechselt SEL0 in deiner Aufnahme?',
            en: 'When does SEL0 change in your capture?',
          },
          cell: oneOf('end', {
            data: [
              { de: 'Sobald das Byte auf dem Bus liegt', en: 'As soon as the byte is on the bus' },
              {
                de: 'Ohne Taktflanke übernimmt ein Flip-Flop nichts.',
                en: 'A flip-flop takes nothing without a clock edge.',
              },
            ],
            end: [{ de: 'Am Ende des Taktimpulses', en: 'At the end of the clock pulse' }],
            start: [
              { de: 'Am Anfang des Taktimpulses', en: 'At the start of the clock pulse' },
              {
                de: 'Der Impuls beginnt mit der fallenden Flanke. Was tut SEL0 dort?',
                en: 'The pulse begins with its falling edge. What does SEL0 do there?',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'late',
      title: { de: 'In letzter Sekunde umentschieden', en: 'A last-minute change of mind' },
      ordered: true,
      hint: {
        de: 'HOLD neben IOW hält die Taste unten. Leuchtet B schon, schreibe erst `01`.',
        en: 'HOLD beside IOW keeps the key down. If B is lit already, write `01` first.',
      },
      items: [
        {
          id: 'hold',
          label: {
            de: 'Stelle `02` für Laufwerk B ein und halte IOW fest. Noch leuchtet A.',
            en: 'Set `02` for drive B and latch IOW. A is still lit.',
          },
          cell: done([...WRITE_HELD, dataIs(0x02), selected('A')], { where: ['data', 'key IOW'] }),
        },
        {
          id: 'change',
          label: {
            de: 'Stelle bei gehaltener Taste auf `00`.',
            en: 'With the key still down, change to `00`.',
          },
          cell: done([...WRITE_HELD, dataIs(0x00)], { where: ['data'] }),
        },
        {
          id: 'release',
          label: {
            de: 'Lass IOW los und sieh auf die LEDs.',
            en: 'Release IOW and watch the LEDs.',
          },
          cell: done([notHeld('IOW'), lastWrite(PORTS.control, 0x00)], { where: ['key IOW'] }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Verfolge die Ausgänge von `IC12`. Führt einer zurück zum Datenbus?',
        en: 'Follow the outputs of `IC12`. Does any lead back to the data bus?',
      },
      items: [
        {
          id: 'side',
          label: {
            de: 'Ein Programm will nur die Seite wechseln. Woher kennt es die drei anderen Bits?',
            en: 'A program wants to change only the side. How does it know the other three bits?',
          },
          cell: oneOf('copy', {
            copy: [
              {
                de: 'Es hat sich das letzte Wort im RAM gemerkt.',
                en: 'It has kept the last word in RAM.',
              },
            ],
            read: [
              {
                de: 'Es liest den Port mit `IN 0C4H` zurück.',
                en: 'It reads the port back with `IN 0C4H`.',
              },
              {
                de: 'Kein Ausgang von `IC12` führt zum Datenbus.',
                en: 'No output of `IC12` leads to the data bus.',
              },
            ],
            needless: [
              {
                de: 'Es braucht sie nicht, eine 0 lässt ein Bit unverändert.',
                en: 'It does not need them: a 0 leaves a bit unchanged.',
              },
              {
                de: 'Alle vier Flip-Flops haben denselben Takt. Eben hat `00` die LED gelöscht.',
                en: 'All four flip-flops share one clock. `00` has just put the LED out.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
