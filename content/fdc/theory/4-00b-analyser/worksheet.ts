import type { CaptureSummary } from '$lib/bench/analyser/summary';
import {
  byte,
  type Condition,
  done,
  port,
  predict,
  quantity,
  type Text,
  type Worksheet,
} from '$lib/course';
import { after, BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const PROGRAM = [
  '3E 01 D3 C4', // AGAIN: MVI A,01H / OUT 0C4H
  '3E 2A D3 C2', //        MVI A,2AH / OUT 0C2H
  '06 64 05 C2 0A E0', //  MVI B,100 / DCR B / JNZ $-1
  'DB C2', //              IN 0C2H
  '06 C8 05 C2 12 E0', //  MVI B,200 / DCR B / JNZ $-1
  'C3 00 E0', //           JMP AGAIN
];

const CAPTURED = condition(({ analyser }) => Boolean(analyser.capture?.trigger), {
  de: 'Der Analysator hat noch keine Aufnahme, die sein Trigger ausgelöst hat.',
  en: 'There is no capture yet that was started by the trigger.',
});

function captured(holds: (capture: CaptureSummary) => boolean, miss: Text): Condition[] {
  return [
    CAPTURED,
    condition(({ analyser }) => !!analyser.capture && holds(analyser.capture), miss),
  ];
}

const where = ['analyser'];

export default {
  id: 'analyser',
  title: { de: 'Der Logikanalysator', en: 'The logic analyser' },
  stage: STAGES.circuit,
  start: after(
    BENCHES.computer,
    'power on',
    'wait 100ms',
    'type " "',
    'until "KMD >"',
    `poke E000 ${PROGRAM.join(' ')}`,
    'type "G\\rE000\\r"',
    'wait 500ms',
  ),
  equipment: ['analyser'],
  tasks: [
    {
      id: 'first',
      title: { de: 'Die erste Aufnahme', en: 'Your first capture' },
      hint: {
        de: 'Wähle „Systembus“ und drücke „Start“. Unter „Liste“ stehen die Zyklen einzeln.',
        en: 'Choose “System bus” and press “Arm”. “Listing” shows the cycles one by one.',
      },
      items: [
        {
          id: 'capture',
          label: { de: 'Nimm einen Portzugriff auf.', en: 'Capture an access to a port.' },
          cell: done(
            captured(({ cycles }) => cycles.length > 0, {
              de: 'In der Aufnahme ist kein Portzugriff dekodiert.',
              en: 'No access to a port is decoded in the capture.',
            }),
            { where },
          ),
        },
        {
          id: 'busiest',
          label: {
            de: 'Welche Leitung ist am häufigsten aktiv, und warum?',
            en: 'Which line is active most often, and why?',
          },
          cell: oneOf('memr', {
            iow: [
              {
                de: '`/IOW`: Das Programm gibt ständig etwas aus.',
                en: '`/IOW`: the program keeps sending data to a port.',
              },
              { de: 'Zähle die L-Impulse.', en: 'Count the low pulses.' },
            ],
            memw: [
              {
                de: '`/MEMW`: Die CPU legt jedes Ergebnis im Speicher ab.',
                en: '`/MEMW`: the CPU stores each result in memory.',
              },
              {
                de: 'Diese Leitung bleibt auf H, und H heißt hier: nicht aktiv.',
                en: 'That line stays high, and here high means not active.',
              },
            ],
            memr: [
              {
                de: '`/MEMR`: Jeder Befehl muss erst geholt werden.',
                en: '`/MEMR`: each instruction has to be fetched first.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'out',
      title: { de: 'Ein bestimmtes OUT', en: 'One particular OUT' },
      hint: {
        de: 'Unter „Einstellen“: „Trigger löschen“, bei ADDR `XXC4`, bei `/IOW` „fallend“. Dann „Start“.',
        en: 'Under “Set-up”: “Clear the trigger”, `XXC4` for ADDR, “falling” for `/IOW`. Then “Arm”.',
      },
      items: [
        {
          id: 'capture',
          label: {
            de: 'Triggere auf `/IOW` und die Adresse `XXC4`.',
            en: 'Trigger on `/IOW` and the address `XXC4`.',
          },
          cell: done(
            captured(
              ({ trigger, cycles }) =>
                Object.values(trigger ?? {}).some((pattern) => pattern.endsWith('C4')) &&
                cycles[0]?.address === 0xc4,
              {
                de: 'Die Aufnahme ist nicht auf die Adresse C4 getriggert.',
                en: 'The capture is not triggered on the address C4.',
              },
            ),
            { where },
          ),
        },
        {
          id: 'byte',
          label: { de: 'Welches Byte geht an C4?', en: 'Which byte goes to C4?' },
          cell: predict(byte(0x01), {
            traps: [
              [
                byte(0xd3),
                {
                  de: 'D3 ist der Opcode von OUT. Lies DATA ab, während `/IOW` auf L liegt.',
                  en: 'D3 is the opcode of OUT. Read DATA while `/IOW` is low.',
                },
              ],
            ],
            hint: {
              de: 'Die Zeile „Buszyklen“ nennt es hinter „OUT C4 =“. Dehne die Zeit, bis es zu lesen ist.',
              en: 'The row “Bus cycles” gives it after “OUT C4 =”. Zoom in until you can read it.',
            },
          }),
        },
        {
          id: 'width',
          label: { de: 'Wie lange liegt `/IOW` auf L?', en: 'How long does `/IOW` stay low?' },
          // One and a half T-states at 2 MHz.
          cell: predict(quantity(750, 'ns'), {
            hint: {
              de: 'Setze Cursor A auf die fallende und B auf die steigende Flanke, und lies Δ ab.',
              en: 'Put cursor A on the falling edge and B on the rising one, and read Δ.',
            },
          }),
        },
        {
          id: 'next',
          label: {
            de: 'Wie lange dauert es vom Beginn dieses `/IOW`-Impulses bis zum Beginn des nächsten?',
            en: 'How long is it from the start of this `/IOW` pulse to the start of the next?',
          },
          // MVI takes 7 T-states and OUT 10.
          cell: predict(quantity(8.5, 'µs', 0.4), {
            traps: [
              [
                quantity(7.75, 'µs', 0.1),
                {
                  de: 'Das ist nur die Pause. Miss von fallender zu fallender Flanke.',
                  en: 'That is only the pause. Measure from falling edge to falling edge.',
                },
              ],
            ],
            hint: {
              de: 'Lass A auf der fallenden Flanke und setze B auf die nächste fallende.',
              en: 'Leave A on the falling edge, and put B on the next falling one.',
            },
          }),
        },
      ],
    },
    {
      id: 'in',
      title: { de: 'Das IN finden', en: 'Find the IN' },
      hint: {
        de: 'Lösche den Trigger, stelle bei `/IOR` „fallend“ ein und füge den Kanal `/Y0` hinzu. Dann „Start“.',
        en: 'Clear the trigger, choose “falling” for `/IOR` and add the channel `/Y0`. Then “Arm”.',
      },
      items: [
        {
          id: 'capture',
          label: {
            de: 'Nimm den Lesezugriff auf, mit `/Y0` als zusätzlichem Kanal.',
            en: 'Capture the read access, with `/Y0` as an extra channel.',
          },
          cell: done(
            [
              ...captured(({ cycles }) => cycles[0]?.kind === 'IN', {
                de: 'Die Aufnahme ist nicht auf ein IN getriggert.',
                en: 'The capture is not triggered on an IN.',
              }),
              ...captured(({ lines }) => ['/Y0', 'IC3.15', 'IC8.3'].some((name) => name in lines), {
                de: '`/Y0` fehlt in der Aufnahme. Ein neuer Kanal braucht einen neuen Start.',
                en: '`/Y0` is not in the capture. After adding a channel, arm again.',
              }),
            ],
            { where },
          ),
        },
        {
          id: 'port',
          label: { de: 'Welcher Port wird gelesen?', en: 'Which port is read?' },
          cell: predict(port(0xc2)),
        },
        {
          id: 'byte',
          label: { de: 'Welches Byte kommt zurück?', en: 'Which byte comes back?' },
          cell: predict(byte(0x2a)),
        },
        {
          id: 'order',
          label: {
            de: 'Drücke „ns“. Wann fällt `/Y0`?',
            en: 'Press “ns”. When does `/Y0` fall?',
          },
          cell: oneOf('after', {
            same: [
              { de: 'Genau zugleich mit `/IOR`.', en: 'At exactly the same time as `/IOR`.' },
              {
                de: 'So sieht es nur von Weitem aus. Dehne die Zeit um die Flanke.',
                en: 'It only looks that way from a distance. Zoom in on the edge.',
              },
            ],
            after: [{ de: 'Einige zehn ns nach `/IOR`.', en: 'A few tens of ns after `/IOR`.' }],
            before: [
              {
                de: 'Vor `/IOR`, sobald die Adresse auf dem Bus liegt.',
                en: 'Before `/IOR`, as soon as the address is on the bus.',
              },
              {
                de: 'Die Adresse allein genügt der Karte nicht. Vergleiche die beiden Flanken.',
                en: 'The address alone is not enough for the card. Compare the two edges.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
