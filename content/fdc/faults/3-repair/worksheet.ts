import { done, probeLevel, type Worksheet } from '$lib/course';
import { after, BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { cardIsSound, continuity, mended, withHiddenFault } from '../cells';

/** The first `+` of the bar follows its dashes; the monitor's `KMD+>` must not count. */
const firstTrackVerified = condition(printed('-+').holds, {
  de: 'Im Balken von FORMAT steht noch kein `+`.',
  en: "FORMAT's bar has no `+` yet.",
});

export default {
  id: 'fault-repair',
  title: { de: 'Reparieren und beweisen', en: 'Repair and proof' },
  stage: STAGES.faults,
  start: withHiddenFault(after(BENCHES.formatAsksForDiskette, 'disk A blank'), 'open IC9.3'),
  equipment: ['terminal', 'board', 'drive A', 'probe', 'meter', 'iron'],
  tasks: [
    {
      id: 'find',
      title: { de: 'Messen statt tauschen', en: 'Measure, do not swap' },
      ordered: true,
      hint: {
        de: 'Die Tabelle nennt `IC9.3`. Die 4 MHz dort kommen von `IC13.6`.',
        en: 'The table names `IC9.3`. The 4 MHz there come from `IC13.6`.',
      },
      items: [
        {
          id: 'first',
          label: {
            de: 'Logiktester am ersten Messpunkt für diese Meldung',
            en: 'Logic probe on the first test point for this message',
          },
          cell: probeLevel('IC9.3', 'pulses', { when: [noLeads] }),
        },
        {
          id: 'source',
          label: {
            de: 'Logiktester am Ausgang, der diesen Punkt treibt',
            en: 'Logic probe on the output that drives that point',
          },
          cell: probeLevel('IC13.6', 'pulses', { when: [noLeads] }),
        },
        {
          id: 'ohms',
          label: { de: 'Widerstand zwischen den beiden', en: 'Resistance between the two' },
          cell: continuity('IC9.3', 'IC13.6', 'joined'),
        },
        {
          id: 'job',
          label: { de: 'Welche Arbeit ist nötig?', en: 'Which job does it need?' },
          cell: oneOf('resolder', {
            source: [
              { de: 'Das treibende IC ersetzen', en: 'Replace the driving IC' },
              { de: 'Sein Ausgang liefert Impulse.', en: 'Its output delivers pulses.' },
            ],
            resolder: [{ de: 'Die Verbindung nachlöten', en: 'Resolder the connection' }],
            again: [
              { de: 'Noch ein drittes `IC9` probieren', en: 'Try a third `IC9` in the socket' },
              {
                de: 'Es käme in denselben Sockel und bekäme dort genauso wenig Takt.',
                en: 'It would sit in the same socket, and get no more of a clock there.',
              },
            ],
            cut: [
              { de: 'Eine Lötbrücke auftrennen', en: 'Cut a solder bridge' },
              {
                de: 'Hier fehlt eine Verbindung. Eine Brücke wäre eine zu viel.',
                en: 'A connection is missing here. A bridge would be one too many.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'prove',
      title: { de: 'Ein Eingriff, zwei Proben', en: 'One job, two tests' },
      ordered: true,
      hint: {
        de: 'Nach dem Einschalten: Leertaste, dann `F`, `F` und `A`, jeweils mit der Eingabetaste, und noch einmal die Leertaste.',
        en: 'From power-on: Space, then `F`, `F` and `A`, each with Enter, and Space once more.',
      },
      items: [
        {
          id: 'repair',
          label: { de: 'Führe die Arbeit aus.', en: 'Do the job.' },
          cell: mended({
            de: 'Tippe mit dem Lötkolben auf `IC9.3` und löte nach.',
            en: 'Tap `IC9.3` with the iron and resolder it.',
          }),
        },
        {
          id: 'again',
          label: {
            de: 'Schalte ein und wiederhole die erste Messung.',
            en: 'Switch on and repeat the first measurement.',
          },
          cell: probeLevel('IC9.3', 'pulses', { when: [cardIsSound] }),
        },
        {
          id: 'format',
          label: {
            de: 'Starte FORMAT und warte auf das erste `+`.',
            en: 'Start FORMAT and wait for the first `+`.',
          },
          cell: done(reached(firstTrackVerified, [...DOS_HAS_THE_CARD, noLeads, ...WRITABLE]), {
            where: ['terminal'],
          }),
        },
        {
          id: 'enough',
          label: {
            de: 'Darf der Rechner jetzt zum Kunden zurück?',
            en: 'May the computer go back to the customer now?',
          },
          cell: oneOf('finish', {
            track: [
              {
                de: 'Ja, eine Spur ist geschrieben und geprüft.',
                en: 'Yes, one track is written and verified.',
              },
              {
                de: 'Für Spur 0 musste der Kopf keinen Schritt nach innen machen. Ein zweiter Fehler bliebe verborgen.',
                en: 'For track 0 the head has not had to step inwards. A second fault would stay hidden.',
              },
            ],
            spare: [
              {
                de: 'Erst wenn zur Sicherheit auch `IC13` neu ist.',
                en: 'Only once `IC13` is new as well, to be safe.',
              },
              {
                de: 'Keine Messung spricht gegen `IC13`.',
                en: 'No measurement speaks against `IC13`.',
              },
            ],
            finish: [
              {
                de: 'Erst wenn FORMAT ganz durchgelaufen ist.',
                en: 'Only once FORMAT has run to its end.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
