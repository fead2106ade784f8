// The five flow charts of chapter 5, reconstructed from the manual's text.
import type { Text } from '$lib/course/text';

export interface Step {
  readonly shape: 'terminal' | 'action' | 'decision' | 'wait';
  readonly text: Text;
  /** A name that other steps can lead back to. */
  readonly label?: string;
  /** Where an action leads, or a decision's "no"; "yes" always goes on downwards. */
  readonly back?: string;
  /** What leads out of the loop to the side, and where to. */
  readonly exit?: { readonly when: Text; readonly to: Text };
}

export interface Chart {
  readonly title: Text;
  readonly steps: readonly Step[];
}

export const YES: Text = { de: 'ja', en: 'yes' };
export const NO: Text = { de: 'nein', en: 'no' };

const action = (de: string, en: string): Step => ({ shape: 'action', text: { de, en } });

const START: Step = { shape: 'terminal', text: 'Start' };
const command = (name: string): Step => action(`Kommando ${name}`, `Command ${name}`);
const ENABLE = action('Interrupts freigeben', 'Enable interrupts');
const FETCH = action('A ← Byte bei HL', 'A ← byte at HL');
const SEND = action('Datenregister ← A', 'Data register ← A');
const RECEIVE = action('Byte bei HL ← Datenregister', 'Byte at HL ← data register');
const ADVANCE: Step = { shape: 'action', text: 'HL ← HL + 1', back: 'loop' };
const WAIT: Step = {
  shape: 'wait',
  text: { de: 'Am Warteport warten', en: 'Wait at the wait port' },
};
const LAST_WAIT: Step = {
  ...WAIT,
  exit: { when: 'INTRQ', to: { de: 'Status, Ende', en: 'Status, end' } },
};

const sectorCommand = (name: string): Step[] => [
  START,
  action('Laufwerk wählen, Kopf auf Spur 7', 'Select the drive, seek track 7'),
  action('Sektorregister ← 4, HL ← E800', 'Sector register ← 4, HL ← E800'),
  command(name),
];

const POLL: Step[] = [
  { ...action('Status lesen', 'Read the status'), label: 'loop' },
  { shape: 'decision', text: 'BUSY = 1?', exit: { when: NO, to: { de: 'Ende', en: 'End' } } },
  { shape: 'decision', text: 'DRQ = 1?', back: 'loop' },
];

export const CHARTS = {
  1: {
    title: { de: 'Sektor schreiben, mit Statusabfrage', en: 'Writing a sector by polling' },
    steps: [...sectorCommand('WRITE SECTOR'), ...POLL, FETCH, SEND, ADVANCE],
  },
  2: {
    title: { de: 'Sektor schreiben, mit dem Warteport', en: 'Writing a sector with the wait port' },
    steps: [
      ...sectorCommand('WRITE SECTOR'),
      ENABLE,
      { ...FETCH, label: 'loop' },
      LAST_WAIT,
      SEND,
      ADVANCE,
    ],
  },
  3: {
    title: { de: 'Sektor lesen, mit Statusabfrage', en: 'Reading a sector by polling' },
    steps: [...sectorCommand('READ SECTOR'), ...POLL, RECEIVE, ADVANCE],
  },
  4: {
    title: { de: 'Sektor lesen, mit dem Warteport', en: 'Reading a sector with the wait port' },
    steps: [
      ...sectorCommand('READ SECTOR'),
      ENABLE,
      { ...LAST_WAIT, label: 'loop' },
      RECEIVE,
      ADVANCE,
    ],
  },
  5: {
    title: { de: 'Eine Spur schreiben', en: 'Writing a track' },
    steps: [
      START,
      action('Abbild bauen, Laufwerk wählen', 'Build the image, select the drive'),
      action('HL ← E200, Zähler ← 21 × 256', 'HL ← E200, counter ← 21 × 256'),
      command('WRITE TRACK'),
      ENABLE,
      { ...FETCH, label: 'loop' },
      WAIT,
      SEND,
      action('HL ← HL + 1, Zähler − 1', 'HL ← HL + 1, counter − 1'),
      { shape: 'decision', text: { de: 'Zähler = 0?', en: 'Counter = 0?' }, back: 'loop' },
      { shape: 'action', text: 'A ← 4E' },
      { ...LAST_WAIT, label: 'gap' },
      { ...SEND, back: 'gap' },
    ],
  },
} as const satisfies Record<number, Chart>;
