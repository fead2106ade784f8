import { done, meterVolts, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition, powered } from '../../conditions';
import { STAGES } from '../../stages';
import { noController } from '../no-controller';

const meterOnSupply = condition(({ meter }) => meter.red === 'IC1.14', {
  de: 'Die rote Spitze des Multimeters liegt nicht an `IC1.14`.',
  en: "The multimeter's red tip is not on `IC1.14`.",
});

const probeOnTestPoint = condition(({ probe }) => probe.point === 'MP.E', {
  de: 'Der Logiktester liegt nicht an `MP.E`.',
  en: 'The logic probe is not on `MP.E`.',
});

export default {
  id: 'start',
  title: { de: 'Deine erste Messung', en: 'Your first measurement' },
  stage: STAGES.start,
  start: BENCHES.bare,
  equipment: ['board', 'probe', 'meter'],
  guided: true,
  tasks: [
    {
      id: 'voltage',
      title: { de: 'Eine Spannung messen', en: 'Measure a voltage' },
      hint: {
        de: 'Der Netzschalter sitzt oben links, das Multimeter liegt in der Werkzeugleiste. Tippe erst auf das Werkzeug, dann auf den leuchtenden Pin.',
        en: 'The mains switch is at the top left, and the multimeter is in the toolbar. Tap the tool first, then the pin that is lit.',
      },
      ordered: true,
      items: [
        {
          id: 'power',
          label: { de: 'Schalte das Netzteil ein.', en: 'Switch the power on.' },
          cell: done([powered], { where: ['power'] }),
        },
        {
          id: 'touch',
          label: {
            de: 'Nimm das Multimeter aus der Werkzeugleiste und tippe auf `IC1.14`.',
            en: 'Pick up the multimeter from the toolbar and tap `IC1.14`.',
          },
          cell: done([meterOnSupply], { where: ['tool meter-red', 'IC1.14'] }),
        },
        {
          id: 'record',
          label: {
            de: 'Das Multimeter zeigt 5 V. Tippe auf dieses Feld, um den Wert einzutragen.',
            en: 'The multimeter shows 5 V. Tap this cell to record the reading.',
          },
          cell: meterVolts('IC1.14', 5, { common: ['IC1.7'], where: ['meter', 'IC1.14'] }),
        },
      ],
    },
    {
      id: 'levels',
      title: { de: 'Drei Pegel prüfen', en: 'Check three levels' },
      hint: {
        de: 'Wähle den Logiktester in der Werkzeugleiste, tippe auf den leuchtenden Punkt und dann auf das Feld. Das Multimeter kann einen offenen Pin nicht erkennen.',
        en: 'Choose the logic probe in the toolbar, tap the point that is lit, and then tap the cell. The multimeter cannot tell that a pin is open.',
      },
      ordered: true,
      items: [
        {
          id: 'touch',
          label: {
            de: 'Nimm den Logiktester und tippe auf den Messpunkt `MP.E`.',
            en: 'Pick up the logic probe and tap the test point `MP.E`.',
          },
          cell: done([probeOnTestPoint], { where: ['tool probe', 'MP.E'] }),
        },
        {
          id: 'high',
          label: {
            de: 'Ein Widerstand zieht ihn auf 5 V. Trage den Pegel ein.',
            en: 'A resistor pulls it up to 5 V. Record the level.',
          },
          cell: probeLevel('MP.E', 'H', { when: [noController] }),
        },
        {
          id: 'low',
          label: {
            de: '`IC1.7` liegt an Masse. Tippe auf den Pin, dann auf das Feld.',
            en: '`IC1.7` is wired to ground. Tap the pin, then the cell.',
          },
          cell: probeLevel('IC1.7', 'L'),
        },
        {
          id: 'open',
          label: {
            de: '`IC1.3` ist ein Ausgang, aber das IC fehlt noch. Miss auch dort.',
            en: '`IC1.3` is an output, but the IC is not there yet. Measure there too.',
          },
          cell: probeLevel('IC1.3', 'open'),
        },
      ],
    },
  ],
} satisfies Worksheet;
