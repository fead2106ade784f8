import {
  integer,
  predict,
  probeLevel,
  type Cell,
  type Condition,
  type Worksheet,
} from '$lib/course';
import { notchCovered, QUESTIONS } from '../../circuit-conditions';
import { COMMAND_BENCH, leverOpen, sent } from '../../command-conditions';
import { A_SELECTED, headOn, LOADED, offTrackZero } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const STEPPED_IN = [...A_SELECTED, sent('010xxxxx', 'STEP IN'), offTrackZero];
const PROTECTED = [...A_SELECTED, notchCovered('A', true)];

const bothEnds = (
  pin: string,
  atPin: 'H' | 'L',
  wire: string,
  onWire: 'H' | 'L',
  when: readonly Condition[],
): Record<string, Cell> => ({
  chip: probeLevel(sameSignal(pin), atPin, { when }),
  cable: probeLevel(sameSignal(wire), onWire, { when }),
});

export default {
  id: '4.5.4',
  number: '4.5.4',
  title: { de: 'Die Pins zum Laufwerk', en: 'The pins towards the drive' },
  stage: STAGES.circuit,
  start: COMMAND_BENCH,
  equipment: ['board', 'generator', 'drive A', 'controller', 'probe'],
  tasks: [
    {
      id: 'ends',
      title: { de: 'Am Controller und am Kabel', en: 'At the controller and on the cable' },
      hint: {
        de: 'Die Pins stehen in der Tabelle oben. `50` an `00C0` ist STEP IN, `00` führt zurück auf Spur 0. Die Kerbe klebst du am Laufwerk mit „Schreibschutz“ zu.',
        en: 'The pins are in the table above. `50` to `00C0` is STEP IN, and `00` leads back to track 0. Cover the notch with “Write-protect tab” on the drive.',
      },
      columns: { chip: '`IC8`', cable: { de: 'Kabel', en: 'Cable' } },
      rows: [
        {
          id: 'home',
          label: { de: '`/TR00`, Kopf über Spur 0', en: '`/TR00`, head over track 0' },
          cells: bothEnds('IC8.34', 'L', 'cable.26', 'L', [...A_SELECTED, headOn(0)]),
        },
        {
          id: 'direction',
          label: {
            de: 'DIRC nach einem STEP IN (`50` an `00C0`)',
            en: 'DIRC after a STEP IN (`50` to `00C0`)',
          },
          cells: bothEnds('IC8.16', 'H', 'cable.18', 'L', STEPPED_IN),
        },
        {
          id: 'protected',
          label: { de: '`/WPRT` mit Schreibschutz', en: '`/WPRT` with write protection' },
          cells: bothEnds('IC8.36', 'L', 'cable.28', 'L', PROTECTED),
        },
      ],
    },
    {
      id: 'ready',
      title: { de: 'Bereit oder nicht', en: 'Ready or not' },
      ordered: true,
      hint: {
        de: 'Öffne den Hebel und warte einen Augenblick. Sieh dabei auf den Status in der Anzeige FD1793.',
        en: 'Open the lever and wait a moment. Watch the status on the FD1793 panel as you do.',
      },
      items: [
        {
          id: 'turning',
          label: {
            de: '`IC8.32`, während sich die Diskette dreht',
            en: '`IC8.32` while the diskette turns',
          },
          cell: probeLevel(sameSignal('IC8.32'), 'H', { when: [...A_SELECTED, ...LOADED] }),
        },
        {
          id: 'open',
          label: { de: '`IC8.32` bei offenem Hebel', en: '`IC8.32` with the lever open' },
          cell: probeLevel(sameSignal('IC8.32'), 'L', { when: [...A_SELECTED, leverOpen] }),
        },
        {
          id: 'bit',
          label: {
            de: 'Nummer des Statusbits, das diesem Pin folgt',
            en: 'Number of the status bit that follows this pin',
          },
          cell: predict(integer(7), {
            miss: {
              de: 'Gesucht ist das Bit, das bei offenem Hebel „nicht bereit“ meldet.',
              en: 'Look for the bit that reports “not ready” while the lever is open.',
            },
            where: ['controller'],
          }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Zähle die Inverter auf jedem Weg, und suche in der Tabelle nach Motor und Laufwerkswahl.',
        en: 'Count the inverters on each path, and search the table for the motor and the choice of drive.',
      },
      items: [
        {
          id: 'same',
          label: {
            de: 'Warum hat `/TR00` denselben Pegel wie seine Leitung im Kabel?',
            en: 'Why does `/TR00` have the same level as its line in the cable?',
          },
          cell: oneOf('twice', {
            direct: [
              {
                de: 'Der Pin ist direkt mit dem Kabel verbunden.',
                en: 'The pin is wired straight to the cable.',
              },
              {
                de: 'Dazwischen liegen `IC14` und `IC13`.',
                en: '`IC14` and `IC13` lie in between.',
              },
            ],
            twice: [
              { de: 'Das Signal wird zweimal invertiert.', en: 'The signal is inverted twice.' },
            ],
            buffer: [
              {
                de: 'Ein Schmitt-Trigger invertiert nicht.',
                en: 'A Schmitt trigger does not invert.',
              },
              {
                de: 'Der 74LS14 tut es. Miss an `IC14.4`.',
                en: 'The 74LS14 does. Measure at `IC14.4`.',
              },
            ],
          }),
        },
        {
          id: 'drive',
          label: {
            de: 'Woher weiß der Controller, mit welchem Laufwerk er arbeitet?',
            en: 'How does the controller know which drive it is working with?',
          },
          cell: oneOf('not', {
            command: [
              { de: 'Es steht im Kommandowort.', en: 'The command word says so.' },
              {
                de: 'Er hat keinen Pin, mit dem er ein Laufwerk wählen könnte.',
                en: 'It has no pin with which to choose a drive.',
              },
            ],
            pin: [
              {
                de: 'Das Laufwerk meldet seine Nummer über READY.',
                en: 'The drive reports its number through READY.',
              },
              {
                de: 'READY kennt nur bereit und nicht bereit.',
                en: 'READY only knows ready and not ready.',
              },
            ],
            not: [
              {
                de: 'Gar nicht. Das Programm muss sich die Spur jedes Laufwerks merken.',
                en: "It does not. The program has to remember each drive's track.",
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
