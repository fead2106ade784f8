import { done, probeLevel, type Cell, type Condition, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS, TWO_DRIVES_BENCH, notchCovered } from '../../circuit-conditions';
import { condition, fitted } from '../../conditions';
import { selected, selects, terminated } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const unterminated = condition((situation) => !terminated.holds(situation), {
  de: 'In einem Laufwerk steckt noch ein Abschlusswiderstand.',
  en: 'A drive still has its terminator.',
});

const LET_GO = selects(0b00, {
  de: 'Das letzte Steuerwort ist nicht `00`.',
  en: 'The latest control word is not `00`.',
});
const PULLING = selects(0b01, {
  de: 'Das letzte Steuerwort ist nicht `01`.',
  en: 'The latest control word is not `01`.',
});

const selectLine = (right: 'H' | 'L' | 'open', ...when: Condition[]): Cell =>
  probeLevel(sameSignal('cable.10'), right, { when: [fitted('IC16'), ...when] });

const protectLine = (right: 'H' | 'L', a: boolean, b: boolean): Cell =>
  probeLevel(sameSignal('cable.28'), right, {
    when: [notchCovered('A', true), notchCovered('B', false), selected('A', a), selected('B', b)],
  });

export default {
  id: '2.1',
  number: '2.1',
  title: { de: 'Ein Kabel für zwei Laufwerke', en: 'One cable for two drives' },
  stage: STAGES.cable,
  start: after(TWO_DRIVES_BENCH, 'disk A protect', 'address 00C4', 'data 00', 'tap IOW'),
  equipment: ['board', 'generator', 'drive A', 'drive B', 'probe'],
  tasks: [
    {
      id: 'terminator',
      title: { de: 'Der Pegel an `cable.10`', en: 'The level at `cable.10`' },
      hint: {
        de: 'Stelle die Daten ein und tippe IOW an. Den Abschlusswiderstand findest du auf der Rückseite von Laufwerk B.',
        en: 'Set the data and tap IOW. The terminator is on the back of drive B.',
      },
      columns: {
        off: { de: '`00`: Transistor sperrt', en: '`00`: transistor off' },
        on: { de: '`01`: Transistor leitet', en: '`01`: transistor on' },
      },
      rows: [
        {
          id: 'with',
          label: { de: 'mit Abschluss', en: 'terminated' },
          cells: {
            off: selectLine('H', terminated, LET_GO),
            on: selectLine('L', terminated, PULLING),
          },
        },
        {
          id: 'without',
          label: { de: 'ohne Abschluss', en: 'not terminated' },
          cells: {
            off: selectLine('open', unterminated, LET_GO),
            on: selectLine('L', unterminated, PULLING),
          },
        },
      ],
    },
    {
      id: 'shared',
      title: { de: 'Der Pegel an `cable.28`', en: 'The level at `cable.28`' },
      ordered: true,
      hint: {
        de: 'Schreibe das Steuerwort nach `00C4` und prüfe an den LEDs, wer ausgewählt ist.',
        en: 'Write the control word to `00C4` and check the LEDs to see which drive is selected.',
      },
      items: [
        {
          id: 'only-b',
          label: { de: '`02`: nur Laufwerk B', en: '`02`: only drive B' },
          cell: protectLine('H', false, true),
        },
        {
          id: 'only-a',
          label: { de: '`01`: nur Laufwerk A', en: '`01`: only drive A' },
          cell: protectLine('L', true, false),
        },
        {
          id: 'both',
          label: { de: '`03`: beide zugleich', en: '`03`: both at once' },
          cell: protectLine('L', true, true),
        },
        {
          id: 'refit',
          label: {
            de: 'Setze den Abschlusswiderstand wieder in Laufwerk B ein, und nur dort.',
            en: 'Put the terminator back in drive B, and only there.',
          },
          cell: done(
            [
              condition(({ drives }) => drives.B.terminator && !drives.A.terminator, {
                de: 'Der Abschluss steckt nicht allein in Laufwerk B.',
                en: 'The terminator is not in drive B alone.',
              }),
            ],
            { where: ['drive B'] },
          ),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Frage dich jedes Mal, wer die Leitung nach 0 V zieht und wer nach +5 V.',
        en: 'Each time, ask what pulls the line to 0 V and what pulls it to +5 V.',
      },
      items: [
        {
          id: 'push-pull',
          label: {
            de: 'Was geschähe bei `03`, wenn die Laufwerke gewöhnliche TTL-Ausgänge hätten?',
            en: 'What would happen at `03` if the drives had ordinary TTL outputs?',
          },
          cell: oneOf('short', {
            same: [
              {
                de: 'Dasselbe, denn L gewinnt immer sauber.',
                en: 'The same, as L always wins cleanly.',
              },
              {
                de: 'Ein gewöhnlicher Ausgang lässt bei H nicht los, er liefert Strom.',
                en: 'An ordinary output does not let go for H: it supplies current.',
              },
            ],
            short: [
              {
                de: 'Ein Ausgang schlösse den anderen kurz.',
                en: 'One output would short the other.',
              },
            ],
            open: [
              {
                de: 'Die Leitung wäre offen, weil sich H und L aufheben.',
                en: 'The line would be open, since H and L cancel out.',
              },
              {
                de: 'Offen ist eine Leitung, die niemand treibt. Hier täten das gleich zwei Ausgänge.',
                en: 'A line is open when nothing drives it. Here two outputs would.',
              },
            ],
          }),
        },
        {
          id: 'unplugged',
          label: {
            de: 'Der Stecker rutscht vom Laufwerk ab. Was sieht es an `/WG`, wenn sein Abschluss steckt?',
            en: 'The plug slips off a drive. What does the drive see on `/WG` if its terminator is fitted?',
          },
          cell: oneOf('high', {
            high: [
              {
                de: 'H: Es schreibt nicht, die Diskette ist sicher.',
                en: 'H: it does not write, and the diskette is safe.',
              },
            ],
            low: [
              { de: 'L: Es beginnt zu schreiben.', en: 'L: it starts to write.' },
              {
                de: 'Für L müsste ein Transistor leiten, und der sitzt auf der Karte.',
                en: 'L takes a transistor that conducts, and that is on the card.',
              },
            ],
            last: [
              { de: 'Den Pegel, der zuletzt anlag.', en: 'Whichever level was there last.' },
              {
                de: 'Eine Leitung speichert nichts. Der Widerstand sitzt im Laufwerk.',
                en: 'A line stores nothing. The resistor is in the drive.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
