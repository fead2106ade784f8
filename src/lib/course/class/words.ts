// What the teacher's page, the CSV and the command line say alike.
import { inLanguage, type Language, type Text } from '../text';

const QUOTE_LIMIT = 60;

export function inBoth(say: (language: Language) => string): Record<Language, string> {
  return { de: say('de'), en: say('en') };
}

/** Worksheet texts in a row, without their backticks. */
export function plain(texts: readonly Text[], separator = ' · '): Record<Language, string> {
  return inBoth((language) =>
    texts
      .map((text) => inLanguage(text, language).replaceAll('`', ''))
      .filter(Boolean)
      .join(separator),
  );
}

/** Without anything that would steer a terminal, end a row or turn the writing round. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');
}

/** The first few of a list that comes from a file. */
function some(ids: readonly string[]): string {
  const list = ids.join(', ');
  return list.length > QUOTE_LIMIT ? `${list.slice(0, QUOTE_LIMIT)} …` : list;
}

export const WORDS = {
  name: 'Name',
  file: { de: 'Datei', en: 'File' },
  total: { de: 'Gesamt', en: 'Total' },
  earned: { de: 'Punkte', en: 'Marks' },
  possible: { de: 'Möglich', en: 'Possible' },
  percent: { de: 'Prozent', en: 'Percent' },
  hints: { de: 'Tipps', en: 'Hints' },
  shown: { de: 'Gezeigt', en: 'Shown' },
  faultyCard: { de: 'defekte Karte', en: 'faulty card' },
  job: { de: 'Reparatur', en: 'Job' },
  otherJobs: { de: 'Weitere Reparaturen', en: 'Other jobs' },
  repair: { de: 'Fehlersuche in der Werkstatt', en: 'Fault finding in the workshop' },
  mistakes: { de: 'Die häufigsten Fehler', en: 'The commonest mistakes' },
  rightValue: { de: 'Richtig ist', en: 'Right value' },
} as const satisfies Record<string, Text>;

export const REMARKS = {
  unknownSheets: (keys: readonly string[]): Text => ({
    de: `Übersprungen, weil es diese Blätter hier nicht gibt: ${some(keys)}`,
    en: `Skipped, since there are no such sheets here: ${some(keys)}`,
  }),
  unknownCells: (sheet: string, ids: readonly string[]): Text => ({
    de: `Übersprungen, weil Blatt ${sheet} diese Felder nicht hat: ${some(ids)}`,
    en: `Skipped, since sheet ${sheet} has no such cells: ${some(ids)}`,
  }),
  unjudgedCells: (sheet: string, ids: readonly string[]): Text => ({
    de: `Auf Blatt ${sheet} lassen sich Einträge nicht prüfen und zählen nicht als richtig: ${some(ids)}`,
    en: `Entries on sheet ${sheet} cannot be judged, and count as not right: ${some(ids)}`,
  }),
  unjudgedExercise: (id: string): Text => ({
    de: `Die Reparatur ${some([id])} lässt sich nicht prüfen und bringt keine Punkte.`,
    en: `The job ${some([id])} cannot be judged, and earns no marks.`,
  }),
  otherDefect: (id: string): Text => ({
    de: `Die Datei nennt für die Reparatur ${some([id])} einen anderen Fehler als ihr Link. Es gilt der des Links.`,
    en: `For the job ${some([id])} the file names another fault than its link does. The link's counts.`,
  }),
  otherCatalogue: (id: string): Text => ({
    de: `Die Reparatur ${some([id])} stammt aus einem anderen Fehlerkatalog. Es gilt, ungeprüft, der Fehler, den die Datei nennt.`,
    en: `The job ${some([id])} comes from another catalogue of faults. The fault that the file names counts, unchecked.`,
  }),
  superseded: (name: string, newer: string, older: string): Text => ({
    de: `${name} hat mehrmals abgegeben. Es zählt die neuere Datei ${newer}, nicht ${older}.`,
    en: `${name} has handed in more than once. The newer file ${newer} counts, not ${older}.`,
  }),
} as const;
