import {
  type Condition,
  done,
  integer,
  level,
  predict,
  probeLevel,
  type TableTask,
  type Text,
  type Worksheet,
} from '$lib/course';
import { addressing, condition, fitted, held, notHeld, ON_THE_BUS, PORTS } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

/** One row of the NAND gate that joins the two strobes. */
function gateRow(key: 'IOR' | 'IOW' | null, label: Text): TableTask['rows'][number] {
  const keys = (['IOR', 'IOW'] as const).map((each) => (each === key ? held : notHeld)(each));
  const when = [...ON_THE_BUS, fitted('IC1'), ...keys];
  const where = ['block comparator'];
  return {
    id: key?.toLowerCase() ?? 'idle',
    label,
    cells: {
      ior: predict(level(key === 'IOR' ? 'L' : 'H'), { where: [...where, 'IC1.1'] }),
      iow: predict(level(key === 'IOW' ? 'L' : 'H'), { where: [...where, 'IC1.2'] }),
      output: probeLevel(sameSignal('IC1.3'), key ? 'H' : 'L', { when }),
    },
  };
}

const probeAtTheGate: Condition = condition(({ probe }) => probe.point === 'IC7.12', {
  de: 'Der Logiktester sitzt nicht auf dem Gattereingang, zu dem `/Y1` führt.',
  en: 'The logic probe is not on the gate input that `/Y1` leads to.',
});

export default {
  id: '4',
  number: '4',
  title: { de: 'Den Stromlaufplan lesen', en: 'Reading the schematic' },
  stage: STAGES.circuit,
  start: 'setup bench',
  equipment: ['schematic', 'board', 'generator', 'probe'],
  tasks: [
    {
      id: 'reading',
      title: { de: 'Im Plan nachsehen', en: 'Look it up' },
      hint: {
        de: 'Die Nummer eines Pins steht über seiner Leitung, gleich neben dem Kasten. Versorgungspins stehen nur in der Tabelle.',
        en: "A pin's number is printed above its wire, right beside the box. Supply pins are only in the table.",
      },
      items: [
        {
          id: 'address',
          label: {
            de: 'An welchem Pin von `IC2` kommt die Adressleitung A6 vom Bus an?',
            en: 'At which pin of `IC2` does the address line A6 arrive from the bus?',
          },
          cell: predict(integer(13), {
            where: ['block comparator'],
            traps: [
              [
                integer(14),
                {
                  de: 'Dort liegt der Schalter `SA6`, nicht die Adressleitung.',
                  en: 'That is where the switch `SA6` goes, not the address line.',
                },
              ],
            ],
          }),
        },
        {
          id: 'supply',
          label: {
            de: 'An welchem Pin bekommt `IC4` seine +5 V?',
            en: 'At which pin does `IC4` get its +5 V?',
          },
          cell: predict(integer(20), {
            traps: [[integer(10), { de: 'Dort liegen 0 V.', en: 'That one is 0 V.' }]],
          }),
        },
        {
          id: 'overline',
          label: {
            de: '`/EN` gibt den Bustreiber frei. Du misst dort H. Was heißt das?',
            en: '`/EN` enables the bus driver. You measure H there. What does that mean?',
          },
          cell: oneOf('off', {
            on: [
              { de: 'Er ist freigegeben.', en: 'It is enabled.' },
              { de: 'Der Name trägt einen Überstrich.', en: 'The name has an overline.' },
            ],
            inverted: [
              {
                de: 'Er gibt die Daten invertiert weiter.',
                en: 'It passes the data on inverted.',
              },
              {
                de: 'Der Überstrich gilt nur für das Signal, über dem er steht.',
                en: 'An overline applies only to the signal beneath it.',
              },
            ],
            off: [{ de: 'Er ist gesperrt.', en: 'It is disabled.' }],
          }),
        },
      ],
    },
    {
      id: 'gate',
      title: { de: 'Ein Gatter, drei Zeilen', en: 'One gate, three rows' },
      hint: {
        de: 'Raste die Taste mit HOLD ein. Die Eingänge liest du im Plan ab. Für den Ausgang tippst du auf die Leitung an Pin 3 und dann auf das Feld.',
        en: 'Latch the key with HOLD. Read the inputs off the schematic. For the output, tap the wire at pin 3 and then the cell.',
      },
      columns: { ior: '`/IOR`', iow: '`/IOW`', output: '`IC1.3`' },
      rows: [
        gateRow(null, { de: 'Keine Taste', en: 'No key' }),
        gateRow('IOR', { de: 'Nur IOR gedrückt', en: 'Only IOR down' }),
        gateRow('IOW', { de: 'Nur IOW gedrückt', en: 'Only IOW down' }),
      ],
    },
    {
      id: 'follow',
      title: { de: 'Einem Netz folgen', en: 'Follow a net' },
      hint: {
        de: 'Wähle den Block „1-aus-8-Dekoder“. Tippe am Pfeil von `/Y1` auf den Namen des Pins, und im neuen Block auf die Nummer 12.',
        en: 'Pick the block "1-of-8 decoder". At the arrow of `/Y1`, tap the name of the pin, and in the new block the number 12.',
      },
      items: [
        {
          id: 'probe',
          label: {
            de: 'Folge SELECT zum Dekoder und von dort `/Y1` in den nächsten Block. Setze den Logiktester auf den Gattereingang, an dem es ankommt.',
            en: 'Follow SELECT to the decoder, and `/Y1` from there into the next block. Put the logic probe on the gate input where it arrives.',
          },
          cell: done([probeAtTheGate], { where: ['block decoder', 'IC3.14'] }),
        },
        {
          id: 'level',
          label: {
            de: 'Miss dort, während `00C4` eingestellt und IOW gedrückt ist.',
            en: 'Measure there while `00C4` is set and IOW is down.',
          },
          cell: probeLevel(sameSignal('IC7.12'), 'L', {
            when: [
              ...ON_THE_BUS,
              addressing(PORTS.control, { de: 'dem Steuerport', en: 'the control port' }),
              held('IOW'),
            ],
          }),
        },
        {
          id: 'onwards',
          label: {
            de: 'Der Ausgang dieses Gatters führt zu `IC12` und zu einem weiteren IC. Welche Nummer hat es?',
            en: "That gate's output leads to `IC12` and to one more IC. What is its number?",
          },
          cell: predict(integer(11), {
            where: ['block control-port', 'IC7.11'],
            hint: {
              de: 'Am Punkt hinter dem Gatter zweigt eine Leitung nach oben ab. Lies, was an ihrem Pfeil steht.',
              en: 'At the dot after the gate, a wire branches off upwards. Read the label at its arrow.',
            },
          }),
        },
        {
          id: 'broken',
          label: {
            de: 'Zwei Pins liegen laut Plan im selben Netz. Der Logiktester zeigt an einem L, am anderen „offen“. Was ist los?',
            en: 'The schematic has two pins on the same net. The logic probe shows L at one and “open” at the other. What is going on?',
          },
          cell: oneOf('cut', {
            cut: [{ de: 'Die Verbindung ist unterbrochen.', en: 'The connection is broken.' }],
            short: [
              { de: 'Das Netz hat einen Kurzschluss nach 0 V.', en: 'The net is shorted to 0 V.' },
              { de: 'Dann wären beide Pins L.', en: 'Then both pins would be L.' },
            ],
            normal: [
              {
                de: 'Nichts: Einer ist ein Ausgang, der andere ein Eingang.',
                en: 'Nothing: one is an output and the other an input.',
              },
              {
                de: 'Ein Eingang hat den Pegel des Ausgangs, mit dem er verbunden ist.',
                en: 'An input has the level of the output that it is joined to.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
