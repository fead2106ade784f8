import { done, probeLevel, quantity, scopeReading, type Cell, type Worksheet } from '$lib/course';
import { MS, US } from '$lib/sim/time';
import { after, BENCHES } from '../../benches';
import { QUESTIONS, noLeads, notchCovered } from '../../circuit-conditions';
import { condition, grounded } from '../../conditions';
import { selected, WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const hasBeenWritten = condition(({ drives }) => (drives.A.diskette?.recordedTracks ?? 0) > 0, {
  de: 'Auf die Diskette ist noch nichts geschrieben worden.',
  en: 'Nothing has been written to the diskette yet.',
});

const protectLine = (right: 'H' | 'L', covered: boolean): Cell =>
  probeLevel(sameSignal('cable.28'), right, { when: [selected('A'), notchCovered('A', covered)] });

export default {
  id: '2.6',
  number: '2.6',
  title: { de: 'Schreiben und Schreibschutz', en: 'Writing and write protection' },
  stage: STAGES.cable,
  start: after(BENCHES.formatAsksForDiskette, 'disk A blank', 'disk A protect', 'scope time 50ms'),
  equipment: ['board', 'terminal', 'drive A', 'ground', 'probe', 'scope'],
  tasks: [
    {
      id: 'protect',
      title: { de: '`/WRPT` an `cable.28`', en: '`/WRPT` at `cable.28`' },
      ordered: true,
      hint: {
        de: 'Das Laufwerk antwortet nur, solange seine LED leuchtet. „Schreibschutz“ am Laufwerk klebt die Kerbe zu und gibt sie wieder frei.',
        en: 'The drive answers only while its LED is lit. “Write-protect tab” on the drive covers and uncovers the notch.',
      },
      items: [
        {
          id: 'select',
          label: {
            de: 'Wähle das Laufwerk aus: `cable.10` an Masse.',
            en: 'Select the drive: ground `cable.10`.',
          },
          cell: done([grounded('cable.10'), selected('A')], { where: ['cable.10', 'tool ground'] }),
        },
        {
          id: 'covered',
          label: { de: 'Kerbe zugeklebt', en: 'Notch covered' },
          cell: protectLine('L', true),
        },
        {
          id: 'open',
          label: { de: 'Kerbe offen', en: 'Notch open' },
          cell: protectLine('H', false),
        },
      ],
    },
    {
      id: 'format',
      title: { de: 'FORMAT auf dem Kabel', en: 'FORMAT on the cable' },
      hint: {
        de: 'Für `/WG` passen 50 ms pro Teilung, für `/WDATA` 5 µs. Triggere auf die fallende Flanke; SINGLE hält das Bild fest.',
        en: '50 ms a division suits `/WG`, and 5 µs `/WDATA`. Trigger on the falling edge; SINGLE freezes the trace.',
      },
      items: [
        {
          id: 'start',
          label: {
            de: 'Nimm die Masseleitung ab, klicke ins Terminal und drücke die Leertaste.',
            en: 'Take the lead off, click the terminal and press Space.',
          },
          cell: done([noLeads, ...WRITABLE, hasBeenWritten], { where: ['terminal'] }),
        },
        {
          id: 'gate',
          label: {
            de: 'Wie lange bleibt `/WG` an `cable.24` jeweils L?',
            en: 'How long does `/WG` at `cable.24` stay L each time?',
          },
          cell: scopeReading(sameSignal('cable.24'), quantity(200, 'ms'), {
            period: 200 * MS,
            when: [hasBeenWritten],
          }),
        },
        {
          id: 'spacing',
          label: {
            de: 'Kürzester Abstand zweier Impulse an `cable.22`',
            en: 'Shortest time between two pulses at `cable.22`',
          },
          cell: scopeReading(sameSignal('cable.22'), quantity(4, 'µs', 0.5), {
            period: 8 * US,
            when: [hasBeenWritten],
            traps: [
              [
                quantity(7, 'µs', 1.5),
                {
                  de: 'Diesen Abstand gibt es, aber auch einen kürzeren.',
                  en: 'That spacing occurs, but so does a shorter one.',
                },
              ],
            ],
          }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: '`/WG` schaltet den Strom ein, `/WDATA` kehrt ihn nur um. Und die Kerbe wirkt im Laufwerk selbst.',
        en: '`/WG` turns the current on; `/WDATA` only reverses it. And the notch acts within the drive itself.',
      },
      items: [
        {
          id: 'stuck',
          label: {
            de: 'Ein Fehler hält `/WG` auf L, Impulse kommen keine. Was wird aus der Spur unter dem Kopf?',
            en: 'A fault holds `/WG` at L, and no pulses come. What becomes of the track under the head?',
          },
          cell: oneOf('erased', {
            kept: [
              {
                de: 'Ohne Impulse bleibt sie, wie sie ist.',
                en: 'Without pulses it stays as it is.',
              },
              {
                de: 'Der Schreibstrom fließt auch zwischen den Impulsen.',
                en: 'The write current flows between the pulses too.',
              },
            ],
            erased: [{ de: 'Sie wird gelöscht.', en: 'It is erased.' }],
            zeros: [
              {
                de: 'Ihre Sektoren enthalten danach lauter `00`.',
                en: 'Its sectors are filled with `00`.',
              },
              {
                de: 'Auch Nullen werden mit Flusswechseln geschrieben.',
                en: 'Even zeros are written with flux changes.',
              },
            ],
          }),
        },
        {
          id: 'broken',
          label: {
            de: 'Die Ader `/WRPT` ist gebrochen. Kann der Rechner eine geschützte Diskette überschreiben?',
            en: 'The `/WRPT` wire is broken. Can the computer overwrite a protected diskette?',
          },
          cell: oneOf('drive', {
            drive: [
              {
                de: 'Nein. Er versucht es, doch das Laufwerk sperrt den Strom.',
                en: 'No. It tries, but the drive blocks the current.',
              },
            ],
            yes: [
              {
                de: 'Ja, denn der Controller erfährt nichts vom Schutz.',
                en: 'Yes, as the controller never learns of the protection.',
              },
              {
                de: 'Die Leitung ist nur die Meldung, nicht der Schutz.',
                en: 'The line is only the report, not the protection.',
              },
            ],
            refuses: [
              {
                de: 'Nein. Der Controller hält jetzt jede Diskette für geschützt.',
                en: 'No. The controller now treats every diskette as protected.',
              },
              {
                de: 'Der Widerstand auf der Karte zieht die Leitung auf H, und das heißt „nicht geschützt“.',
                en: 'The resistor on the card pulls the line to H, which means “not protected”.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
