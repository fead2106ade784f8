import type { Standstill } from '$lib/bench/debugger';
import { type Condition, done, integer, predict, program, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { COMPUTER_WITH_DISKETTE } from '../benches';

const START = 0xe000;
/** After the three bytes of the first LDA. */
const SECOND_INSTRUCTION = START + 3;

const STOPPED: Condition = {
  holds: ({ processor }) => processor?.status === 'stopped',
  miss: { de: 'Der Debugger hält die CPU nicht an.', en: 'The debugger is not holding the CPU.' },
};

function stands(
  test: (standstill: Standstill, breakpoints: readonly number[]) => boolean,
  de: string,
  en: string,
): Condition[] {
  const holds: Condition['holds'] = ({ processor }) =>
    Boolean(processor?.standstill && test(processor.standstill, processor.breakpoints));
  return [STOPPED, { holds, miss: { de, en } }];
}

export default {
  id: 'editor',
  title: { de: 'Editor und Debugger', en: 'Editor and debugger' },
  stage: STAGES.programming,
  start: after(COMPUTER_WITH_DISKETTE, 'poke F700 14 22 00'),
  equipment: ['editor', 'drive A', 'controller'],
  tasks: [
    {
      id: 'add',
      title: { de: 'Zwei Bytes addieren', en: 'Add two bytes' },
      hint: {
        de: '`ADD B` addiert B zum Akkumulator. `STA` mit einer Adresse dahinter speichert ihn dort.',
        en: '`ADD B` adds B to the accumulator. `STA` followed by an address stores it there.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Addiere die Bytes bei `F700` und `F701` und lege die Summe bei `F702` ab.',
            en: 'Add the bytes at `F700` and `F701`, and put the sum at `F702`.',
          },
          cell: program({ de: 'Addieren', en: 'Add' }, 'add.asm'),
        },
      ],
    },
    {
      id: 'debug',
      title: { de: 'Befehl für Befehl', en: 'One instruction at a time' },
      hint: {
        de: 'Mit „Laden“ fängst du jederzeit von vorn an. Einen Haltepunkt setzt du, indem du auf die Zeilennummer eines Befehls tippst; „Weiter“ läuft bis dorthin.',
        en: '“Load” starts afresh at any time. To set a breakpoint, tap the line number of an instruction; “Continue” runs up to it.',
      },
      items: [
        {
          id: 'hold',
          label: {
            de: 'Drücke „Laden“. Die CPU steht dann vor dem ersten Befehl.',
            en: 'Press “Load”. The CPU then stops before the first instruction.',
          },
          cell: done(
            stands(
              ({ address }) => address === START,
              'Die CPU steht nicht bei `E000`.',
              'The CPU is not stopped at `E000`.',
            ),
            { where: ['editor'] },
          ),
        },
        {
          id: 'step',
          label: {
            de: 'Führe mit „Schritt“ einen Befehl aus und sieh dir Register A an.',
            en: 'Carry out one instruction with “Step”, and look at register A.',
          },
          cell: done(
            stands(
              ({ address }) => address === SECOND_INSTRUCTION,
              'Die CPU steht nicht vor dem zweiten Befehl, bei `E003`.',
              'The CPU is not stopped before the second instruction, at `E003`.',
            ),
            { where: ['editor'], after: 'debug.hold' },
          ),
        },
        {
          id: 'states',
          label: {
            de: 'Wie viele Takte hat dieses `LDA` gebraucht?',
            en: 'How many T-states did that `LDA` take?',
          },
          cell: predict(integer(13), {
            hint: {
              de: 'Unter den Registern steht, wie viele Takte seit dem letzten Halt vergangen sind.',
              en: 'Below the registers it says how many T-states have passed since the last stop.',
            },
          }),
        },
        {
          id: 'break',
          label: {
            de: 'Setze weiter unten einen Haltepunkt und laufe mit „Weiter“ bis dorthin.',
            en: 'Set a breakpoint further down, and run up to it with “Continue”.',
          },
          cell: done(
            stands(
              ({ address }, breakpoints) =>
                address > SECOND_INSTRUCTION && breakpoints.includes(address),
              'Die CPU steht nicht an einem Haltepunkt hinter dem zweiten Befehl.',
              'The CPU is not stopped at a breakpoint beyond the second instruction.',
            ),
            { where: ['editor'], after: 'debug.step' },
          ),
        },
      ],
    },
    {
      id: 'seek',
      title: { de: 'Den Kopf bewegen', en: 'Move the head' },
      hint: {
        de: 'Drei Paare: `MVI A,DRIVE_A` und `CALL select`; `LDA INPUT` und `OUT DATA`; dann das Kommando nach A und `CALL execute`.',
        en: 'Three pairs: `MVI A,DRIVE_A` and `CALL select`; `LDA INPUT` and `OUT DATA`; then the command into A and `CALL execute`.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Wähle Laufwerk A und fahre den Kopf auf die Spur, deren Nummer bei `F700` steht.',
            en: 'Select drive A, and move its head to the track whose number is at `F700`.',
          },
          cell: program({ de: 'Spur anfahren', en: 'Seek' }, 'seek.asm'),
        },
        {
          id: 'motor',
          label: {
            de: 'Setze einen Haltepunkt hinter `CALL select`, starte und warte. Warum bleibt der Motor stehen?',
            en: 'Set a breakpoint after `CALL select`, run, and wait. Why does the motor stop?',
          },
          cell: oneOf('timer', {
            clock: [
              {
                de: 'Der Debugger hält auch den Takt des Controllers an.',
                en: 'The debugger stops the controller’s clock as well.',
              },
              {
                de: 'Die Karte hat ihren eigenen Quarz, und der Debugger hält nur die CPU an.',
                en: 'The card has its own crystal, and the debugger holds only the CPU.',
              },
            ],
            timer: [
              {
                de: 'Niemand schreibt das Steuerwort neu, also läuft das Monoflop ab.',
                en: 'Nothing writes the control word again, so the monoflop times out.',
              },
            ],
            restore: [
              {
                de: 'Der Controller schaltet ihn ab, sobald er mit dem RESTORE-Kommando fertig ist.',
                en: 'The controller switches it off as soon as it has finished the RESTORE command.',
              },
              {
                de: 'Der Controller hat keine Leitung zum Motor. Wie lange läuft der Motor nach?',
                en: 'The controller has no line to the motor. How long does the motor run on?',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
