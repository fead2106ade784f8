import { bit, byte, done, predict, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { ON_THE_BUS } from '../../conditions';
import { COMMAND_CONTROLS } from '../../controller-cells';
import { A_CONNECTED, SELECT_BITS, selects, terminated } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const noneSelected = selects(0x00, {
  de: 'Der Steuerport hat kein Wort bekommen, das beide Laufwerke abwählt.',
  en: 'The control port has not been given a word that deselects both drives.',
});
const when = [...A_CONNECTED, terminated, noneSelected];

const selectBit = predict(bit(0, true), {
  miss: {
    de: 'Eine 1 wird hinter `IC16` zu L und wählt das Laufwerk aus.',
    en: 'A 1 becomes L after `IC16` and selects the drive.',
  },
});

export default {
  id: 'a6.19',
  number: 'A6.19',
  title: { de: 'Kein Laufwerk auswählen', en: 'Selecting no drive' },
  stage: STAGES.drives,
  start: BENCHES.driveASelected,
  equipment: ['board', 'generator', 'drive A', 'drive B', 'probe'],
  tasks: [
    {
      id: 'word',
      title: { de: 'Das Steuerwort', en: 'The control word' },
      hint: {
        de: 'Beide Auswahlleitungen auf dem Kabel müssen H sein, und `IC16` invertiert. Seite und Dichte wählen kein Laufwerk aus.',
        en: 'Both select lines on the cable must be H, and `IC16` inverts. Side and density do not select a drive.',
      },
      items: [
        { id: 'sel0', label: 'D0 (SEL0)', cell: selectBit },
        { id: 'sel1', label: 'D1 (SEL1)', cell: selectBit },
        {
          id: 'others',
          label: { de: 'Und die übrigen Bits?', en: 'What about the other bits?' },
          cell: oneOf('any', {
            zeros: [
              { de: 'Sie müssen 0 sein.', en: 'They must be 0.' },
              {
                de: 'Das ginge. Aber würde eine 1 in D2 oder D3 ein Laufwerk auswählen?',
                en: 'That would work. But would a 1 in D2 or D3 select a drive?',
              },
            ],
            ones: [
              { de: 'Sie müssen 1 sein.', en: 'They must be 1.' },
              {
                de: 'Das ginge. Aber würde eine 0 in D2 oder D3 ein Laufwerk auswählen?',
                en: 'That would work. But would a 0 in D2 or D3 select a drive?',
              },
            ],
            any: [{ de: 'Sie sind beliebig.', en: 'They can be anything.' }],
          }),
        },
        {
          id: 'hex',
          label: { de: 'Ein passendes Steuerwort', en: 'A control word that does it' },
          cell: predict(byte(0x00, SELECT_BITS), {
            miss: {
              de: 'In diesem Wort ist D0 oder D1 gesetzt.',
              en: 'That word has D0 or D1 set.',
            },
          }),
        },
      ],
    },
    {
      id: 'check',
      title: { de: 'Die Probe', en: 'Check it' },
      hint: {
        de: 'Schreibe `00` nach `00C4`. Setze dann den Logiktester auf den genannten Kontakt.',
        en: 'Write `00` to `00C4`. Then put the logic probe on the contact named.',
      },
      items: [
        {
          id: 'write',
          label: { de: 'Gib dein Steuerwort aus.', en: 'Write your control word.' },
          cell: done([...ON_THE_BUS, ...when], { where: COMMAND_CONTROLS }),
        },
        {
          id: 'sel0',
          label: { de: '`/SEL0` an `cable.10`', en: '`/SEL0` at `cable.10`' },
          cell: probeLevel(sameSignal('cable.10'), 'H', { when }),
        },
        {
          id: 'sel1',
          label: { de: '`/SEL1` an `cable.12`', en: '`/SEL1` at `cable.12`' },
          cell: probeLevel(sameSignal('cable.12'), 'H', { when }),
        },
        {
          id: 'led',
          label: {
            de: 'Leuchtet an einem Laufwerk die LED?',
            en: 'Is the LED lit on either drive?',
          },
          cell: oneOf('no', {
            no: [{ de: 'Nein, an keinem.', en: 'No, on neither.' }],
            motor: [
              { de: 'Ja, solange der Motor läuft.', en: 'Yes, while the motor runs.' },
              {
                de: 'Die LED zeigt die Auswahl, nicht den Motor.',
                en: 'The LED shows selection, not the motor.',
              },
            ],
            last: [
              { de: 'Ja, am zuletzt benutzten.', en: 'Yes, on the one used last.' },
              {
                de: 'Ein Laufwerk merkt sich seine Auswahl nicht. Es folgt der Leitung.',
                en: 'A drive does not remember being selected. It follows the line.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
