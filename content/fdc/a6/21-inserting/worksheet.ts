import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { INSERTED, LOADED } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const empty = condition(({ drives }) => drives.A.diskette === null, {
  de: 'Die Diskette steckt noch im Laufwerk.',
  en: 'The diskette is still in the drive.',
});

export default {
  id: 'a6.21',
  number: 'A6.21',
  title: { de: 'Einlegen und herausnehmen', en: 'Putting a diskette in and taking it out' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'drive A'],
  tasks: [
    {
      id: 'practise',
      title: { de: 'Einmal üben', en: 'Try it once' },
      ordered: true,
      hint: {
        de: 'Alles dafür findest du an der Front von Laufwerk A. Der Schlitz ist nur bei offenem Hebel frei.',
        en: 'Everything you need is on the front of drive A. The slot is clear only while the lever is open.',
      },
      items: [
        {
          id: 'insert',
          label: {
            de: 'Schiebe eine neue Diskette richtig herum in Laufwerk A.',
            en: 'Slide a new diskette into drive A, the right way round.',
          },
          cell: done(INSERTED, { where: ['drive A'] }),
        },
        {
          id: 'close',
          label: { de: 'Schließe den Hebel.', en: 'Close the lever.' },
          cell: done(LOADED, { where: ['drive A'] }),
        },
        {
          id: 'eject',
          label: {
            de: 'Öffne ihn und nimm die Diskette wieder heraus.',
            en: 'Open it and take the diskette out again.',
          },
          cell: done([empty], { where: ['drive A'] }),
        },
      ],
    },
    {
      id: 'mistakes',
      title: { de: 'Zwei häufige Fehler', en: 'Two common mistakes' },
      hint: {
        de: 'Erst der Hebel verbindet Scheibe und Motor. Und das Indexfenster der Hülle liegt nicht auf ihrer Mittellinie.',
        en: "Only the lever couples the disc to the motor. And the jacket's index window is not on its centre line.",
      },
      items: [
        {
          id: 'lever',
          label: {
            de: 'Der Motor läuft, aber der Hebel ist offen. Was tut die Scheibe?',
            en: 'The motor runs, but the lever is open. What does the disc do?',
          },
          cell: oneOf('still', {
            still: [{ de: 'Sie steht still.', en: 'It stands still.' }],
            turns: [
              { de: 'Sie dreht sich wie sonst.', en: 'It turns as usual.' },
              {
                de: 'Nichts drückt sie auf die Spindel.',
                en: 'Nothing presses it on to the spindle.',
              },
            ],
          }),
        },
        {
          id: 'flipped',
          label: {
            de: 'Die Diskette steckt verkehrt herum. Was sieht die Index-Lichtschranke?',
            en: 'The diskette is the wrong way round. What does the index sensor see?',
          },
          cell: oneOf('dark', {
            pulses: [
              { de: 'Einen Lichtblitz pro Umdrehung', en: 'One flash of light a turn' },
              {
                de: 'Das Fenster der Hülle liegt jetzt auf der anderen Seite der Spindel.',
                en: "The jacket's window is now on the other side of the spindle.",
              },
            ],
            light: [
              { de: 'Ständig Licht', en: 'Light all the time' },
              {
                de: 'So ist es bei leerem Laufwerk.',
                en: 'That is what it sees in an empty drive.',
              },
            ],
            dark: [{ de: 'Gar kein Licht', en: 'No light at all' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
