import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { COMMAND_CONTROLS, trackZeroLevel } from '../../controller-cells';
import { A_CONNECTED, A_SELECTED, headOn, offTrackZero, selected } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const SILENT = [...A_CONNECTED, headOn(0), selected('A', false), selected('B', false)];

const AWAY = [...A_SELECTED, offTrackZero];
const BACK = [...A_SELECTED, headOn(0)];

export default {
  id: 'a6.27',
  number: 'A6.27',
  title: { de: 'Wenn Spur 0 ausbleibt', en: 'When track 0 is not reported' },
  stage: STAGES.controller,
  start: BENCHES.stepper,
  equipment: ['board', 'generator', 'drive A', 'probe'],
  tasks: [
    {
      id: 'silent',
      title: {
        de: 'Der Kopf ist da, die Meldung fehlt',
        en: 'The head is there, the report is not',
      },
      ordered: true,
      hint: {
        de: 'Schreibe `00` nach `00C4` und miss. Mit `01` an dieselbe Adresse wählst du das Laufwerk wieder aus.',
        en: 'Write `00` to `00C4` and measure. `01` to the same address selects the drive again.',
      },
      items: [
        {
          id: 'deselect',
          label: {
            de: 'Lass den Kopf über Spur 0 und wähle das Laufwerk ab.',
            en: 'Leave the head over track 0 and deselect the drive.',
          },
          cell: done(SILENT, { where: COMMAND_CONTROLS }),
        },
        {
          id: 'level',
          label: { de: 'Pegel an `MP.C`', en: 'Level at `MP.C`' },
          cell: trackZeroLevel('H', SILENT),
        },
        {
          id: 'select',
          label: { de: 'Wähle Laufwerk A wieder aus.', en: 'Select drive A again.' },
          cell: done(A_SELECTED, { where: COMMAND_CONTROLS }),
        },
      ],
    },
    {
      id: 'away',
      title: { de: 'Der Kopf steht woanders', en: 'The head is somewhere else' },
      ordered: true,
      hint: {
        de: 'Beide Kommandos gehen nach `00C0`. Jedes Tippen auf IOW ist ein Schritt; geh so viele zurück, wie du hineingegangen bist.',
        en: 'Both commands go to `00C0`. Each tap on IOW is one step; take as many back as you took in.',
      },
      items: [
        {
          id: 'in',
          label: {
            de: 'Gib das Kommando `50` und sieh auf den Kopf.',
            en: 'Give the command `50` and watch the head.',
          },
          cell: done(AWAY, { where: COMMAND_CONTROLS }),
        },
        {
          id: 'level',
          label: { de: 'Pegel an `MP.C`', en: 'Level at `MP.C`' },
          cell: trackZeroLevel('H', AWAY),
        },
        {
          id: 'out',
          label: {
            de: 'Hole den Kopf mit `70` auf Spur 0 zurück.',
            en: 'Bring the head back to track 0 with `70`.',
          },
          cell: done(BACK, { where: COMMAND_CONTROLS }),
        },
      ],
    },
    {
      id: 'diagnose',
      title: { de: 'Wo suchst du?', en: 'Where do you look?' },
      hint: {
        de: 'Bewegt sich der Kopf, ist der Hinweg über `IC15` heil. Der Rückweg führt über `IC14` und `IC13`.',
        en: 'If the head moves, the way out through `IC15` is sound. The way back leads through `IC14` and `IC13`.',
      },
      items: [
        {
          id: 'moves',
          label: {
            de: 'Auf einer anderen Karte bewegen `50` und `70` den Kopf, aber `MP.C` bleibt auch ganz außen H.',
            en: 'On another card, `50` and `70` move the head, but `MP.C` stays H even at the outer end.',
          },
          cell: oneOf('report', {
            step: [
              { de: 'Bei `/STEP`, `/DIRC` und `IC15`', en: 'At `/STEP`, `/DIRC` and `IC15`' },
              {
                de: 'Der Kopf folgt ja in beide Richtungen.',
                en: 'The head does follow in both directions.',
              },
            ],
            select: [
              { de: 'Bei `/SEL0` und `IC16`', en: 'At `/SEL0` and `IC16`' },
              {
                de: 'Ein Laufwerk, das Schritte macht, ist ausgewählt.',
                en: 'A drive that steps is selected.',
              },
            ],
            report: [
              { de: 'Bei `/TRACK0`, `IC14` und `IC13`', en: 'At `/TRACK0`, `IC14` and `IC13`' },
            ],
          }),
        },
        {
          id: 'stuck',
          label: {
            de: 'Auf einer dritten leuchtet die LED, aber der Kopf bleibt bei jedem Kommando über Spur 12.',
            en: 'On a third, the LED is lit, but the head stays over track 12 whatever the command.',
          },
          cell: oneOf('step', {
            step: [{ de: 'Bei `/STEP` und `IC15`', en: 'At `/STEP` and `IC15`' }],
            select: [
              { de: 'Bei `/SEL0` und `IC16`', en: 'At `/SEL0` and `IC16`' },
              {
                de: 'Die LED zeigt, dass die Auswahl ankommt.',
                en: 'The LED shows that the selection arrives.',
              },
            ],
            report: [
              { de: 'Bei `/TRACK0`, `IC14` und `IC13`', en: 'At `/TRACK0`, `IC14` and `IC13`' },
              {
                de: 'Über Spur 12 ist H die richtige Meldung.',
                en: 'Over track 12, H is the correct report.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
