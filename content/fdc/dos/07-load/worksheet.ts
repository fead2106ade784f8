import { PAGE_SIZE } from '$lib/bench/contents';
import { address, type Cell, done, type Text, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { withExerciseFiles } from '../benches';
import { FILES, inMemoryAt, onDiskette, READABLE, stored } from '../exercise-files';
import { entryReading } from '../listing';
import { toggle } from '../toggle';
import { verified } from './verify';

const [, FILE] = FILES;
const TARGET = 0xe000;
const WORKSPACE = 0xf800;

const fits = condition(
  (situation) => {
    const length = stored(situation, FILE)?.length ?? 0;
    return length >= PAGE_SIZE && TARGET + length <= WORKSPACE;
  },
  {
    de: '`UEBUNG2.FDC` hat eine Länge, die nicht zu dieser Übung passt. Speichere es von `1000` bis `1FFF`.',
    en: '`UEBUNG2.FDC` has a length that does not suit this exercise. Save it from `1000` to `1FFF`.',
  },
);

const loaded = inMemoryAt(FILE, TARGET, {
  de: 'Ab `E000` steht nicht der Inhalt von `UEBUNG2.FDC`.',
  en: 'The memory from `E000` does not hold the contents of `UEBUNG2.FDC`.',
});

const TYPES = { mat: 'MAT', sps: 'SPS', bas: 'BAS', all: { de: 'alle', en: 'all' } } as const;
const loadable = (right: keyof typeof TYPES, miss: Text): { types: Cell } => ({
  types: toggle(TYPES, right, { miss }),
});
const OWN_PROGRAMS = {
  de: 'Eine Sprache versteht nur ihre eigenen Programme.',
  en: 'A language only understands its own programs.',
};

export default {
  id: '7.6.4',
  number: '7.6.4',
  title: { de: 'LOAD: Files zurückholen', en: 'LOAD: fetching files back' },
  stage: STAGES.dos,
  start: withExerciseFiles('7.6.4'),
  needs: [onDiskette(FILE), fits],
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'load',
      title: { de: 'Laden', en: 'Load it' },
      hint: {
        de: 'Im Menü: `L`, `A` und `UEBUNG2.FDC`, jeweils mit CR. Der Vorschlag steht hinter `START-ADR =`. Tippe `E000` dahinter, dann CR.',
        en: 'At the menu: `L`, `A` and `UEBUNG2.FDC`, each with CR. The offer stands after `START-ADR =`. Type `E000` behind it, then CR.',
      },
      items: [
        {
          id: 'file',
          label: {
            de: 'Lade `UEBUNG2.FDC` nach `E000`.',
            en: 'Load `UEBUNG2.FDC` to `E000`.',
          },
          cell: done(
            [
              ...reached(loaded, [...DOS_HAS_THE_CARD, ...READABLE, onDiskette(FILE)]),
              printed('FILE GELADEN'),
            ],
            { where: ['terminal'] },
          ),
        },
        {
          id: 'offer',
          label: {
            de: 'Welche Startadresse schlägt LOAD vor?',
            en: 'Which start address does LOAD offer?',
          },
          cell: entryReading(FILE, address(FILE.start), ({ start }) => address(start), {
            de: 'Gefragt ist die Zahl direkt hinter `START-ADR =`, nicht deine Eingabe.',
            en: 'What is wanted is the number right after `START-ADR =`, not what you typed.',
          }),
        },
        {
          id: 'why',
          label: { de: 'Warum gerade diese?', en: 'Why that one?' },
          cell: oneOf('saved', {
            free: [
              { de: 'Dort beginnt der freie Speicher.', en: 'Free memory begins there.' },
              { de: 'Freies RAM beginnt bei `E000`.', en: 'Free RAM begins at `E000`.' },
            ],
            always: [
              {
                de: 'LOAD schlägt für jedes File dieselbe Adresse vor.',
                en: 'LOAD offers the same address for every file.',
              },
              {
                de: 'Das scheint nur so, weil deine drei Files an derselben Adresse beginnen.',
                en: 'It only seems so because your three files begin at the same address.',
              },
            ],
            saved: [
              { de: 'Von dort wurde das File gespeichert.', en: 'The file was saved from there.' },
            ],
          }),
        },
      ],
    },
    {
      id: 'verify',
      title: { de: 'Die Probe', en: 'The proof' },
      hint: {
        de: 'ESC, dann CR allein für `KMD+>`. Dort: `V`, `1000`, `1FFF` und `E000`, jeweils mit CR.',
        en: 'ESC, then CR alone for `KMD+>`. There: `V`, `1000`, `1FFF` and `E000`, each with CR.',
      },
      items: [
        {
          id: 'compare',
          label: {
            de: 'Vergleiche den Bereich, den du als `UEBUNG2.FDC` gespeichert hast, mit der Kopie ab `E000`.',
            en: 'Compare the range that you saved as `UEBUNG2.FDC` with the copy from `E000`.',
          },
          cell: done(verified(FILE, TARGET), { where: ['terminal'] }),
        },
        {
          id: 'result',
          label: { de: 'Was bedeutet die Antwort?', en: 'What does the answer mean?' },
          cell: oneOf('equal', {
            equal: [{ de: 'Jedes Byte stimmt überein.', en: 'Every byte is the same.' }],
            nothing: [
              { de: 'Ab `E000` ist nichts angekommen.', en: 'Nothing has arrived at `E000`.' },
              {
                de: 'Dann käme eine lange Liste. Vergleiche zur Probe mit `E001`.',
                en: 'You would get a long list then. Compare with `E001` to see one.',
              },
            ],
            rom: [
              { de: 'ROM lässt sich nicht vergleichen.', en: 'ROM cannot be compared.' },
              {
                de: 'VERIFY liest nur, und das geht im ROM wie im RAM.',
                en: 'VERIFY only reads, and that works in ROM as in RAM.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'callers',
      title: { de: 'Wer darf was laden?', en: 'Who may load what?' },
      hint: {
        de: 'Für den Monitor ist jedes File nur eine Folge von Bytes. SPS und BASIC nehmen nur, was sie selbst gespeichert haben.',
        en: 'To the monitor, any file is just a row of bytes. SPS and BASIC only take what they have saved themselves.',
      },
      corner: { de: 'Aufruf von', en: 'Called from' },
      columns: { types: { de: 'Ladbarer Typ', en: 'Type that loads' } },
      rows: [
        {
          id: 'monitor',
          label: 'MAT 85',
          cells: loadable('all', {
            de: 'Der Monitor muss den Inhalt nicht verstehen, um ihn zu zeigen.',
            en: 'The monitor need not understand the contents to show them.',
          }),
        },
        { id: 'sps', label: 'SPS', cells: loadable('sps', OWN_PROGRAMS) },
        { id: 'basic', label: 'BASIC', cells: loadable('bas', OWN_PROGRAMS) },
      ],
    },
  ],
} satisfies Worksheet;
