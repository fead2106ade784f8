import type { Condition, Worksheet } from '$lib/course';
import type { DriveJumper } from '$lib/floppy/drive-model';
import { after } from '../../fdc/benches';
import { condition } from '../../fdc/conditions';
import {
  jumperedTo,
  onTheCable,
  selected,
  terminated,
  unpowered,
} from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { step, TITLES } from '../cells';
import { ON_THE_EXERCISER } from '../conditions';
import { STAGES } from '../stages';

const jumper = (name: DriveJumper, closed: boolean): Condition =>
  condition(({ drives }) => drives.A.jumpers.includes(name) === closed, {
    de: `Die Brücke ${name} ist ${closed ? 'offen' : 'gesteckt'}.`,
    en: `Jumper ${name} is ${closed ? 'open' : 'closed'}.`,
  });

const BOTH = [...ON_THE_EXERCISER, onTheCable('B')];
const ADDRESSED = [jumperedTo('A', 0), jumperedTo('B', 1), jumper('MX', false)];
const LOADS_WITH_MOTOR = [jumper('HM', true), jumper('HS', false), jumper('HL', false)];
const ONE_TERMINATOR = [
  condition(({ drives }) => !drives.A.terminator, {
    de: 'Laufwerk A hat noch seinen Abschluss.',
    en: 'Drive A still has its terminator.',
  }),
  terminated,
];

export default {
  id: 'second-drive',
  title: { de: 'Zwei Laufwerke an einem Kabel', en: 'Two drives on one cable' },
  stage: STAGES.bench,
  start: after(
    'setup service',
    'drive B connect',
    'drive A select DS1',
    'drive A terminator on',
    'drive A jumper MX closed',
    'drive A jumper HS closed',
  ),
  equipment: ['service', 'exerciser', 'drive A', 'drive B'],
  tasks: [
    {
      id: 'clash',
      title: { de: 'Den Fehler sehen', en: 'See the trouble' },
      hint: {
        de: 'Achte auf die roten LEDs beider Laufwerke.',
        en: 'Watch the red LEDs of both drives.',
      },
      items: [
        step(
          'both',
          { de: 'Wähle DS1. Beide Laufwerke melden sich.', en: 'Choose DS1. Both drives answer.' },
          [...BOTH, selected('A'), selected('B')],
          'exerciser',
        ),
      ],
    },
    {
      id: 'jumpers',
      title: { de: 'Das TEAC einrichten', en: 'Set up the TEAC' },
      hint: {
        de: 'Am TEAC bleiben nur DS0 und HM gesteckt. An Laufwerk B änderst du nichts.',
        en: 'On the TEAC only DS0 and HM stay closed. Leave drive B as it is.',
      },
      ordered: true,
      items: [
        step(
          'off',
          { de: 'Schalte das Netzteil aus.', en: 'Switch the power off.' },
          [unpowered],
          'power',
        ),
        step(
          'address',
          { de: 'Sorge dafür, dass A nur auf DS0 hört.', en: 'Make A answer to DS0 alone.' },
          ADDRESSED,
          'drive-jumpers',
        ),
        step(
          'load',
          {
            de: 'Seine Köpfe sollen nur mit dem Motor anlegen.',
            en: 'Its heads are to load with the motor only.',
          },
          LOADS_WITH_MOTOR,
          'drive-jumpers',
        ),
        step(
          'terminator',
          {
            de: 'Lass den Abschluss nur dort, wo er hingehört.',
            en: 'Leave a terminator only where it belongs.',
          },
          ONE_TERMINATOR,
          'drive-jumpers',
        ),
        step(
          'a',
          {
            de: 'Schalte ein und wähle DS0: Nur A leuchtet.',
            en: 'Switch on and choose DS0: only A lights.',
          },
          [...BOTH, ...ADDRESSED, selected('A'), selected('B', false)],
          'power',
          'exerciser',
        ),
        step(
          'b',
          { de: 'Wähle DS1: Nur B leuchtet.', en: 'Choose DS1: only B lights.' },
          [...BOTH, ...ADDRESSED, selected('B'), selected('A', false)],
          'exerciser',
        ),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Ein Ausgang mit offenem Kollektor kann eine Leitung nur nach L ziehen.',
        en: 'An open-collector output can only pull a line low.',
      },
      items: [
        {
          id: 'none',
          label: {
            de: 'Laufwerk B wird später ausgebaut. Was musst du an A ändern?',
            en: 'Later, drive B is taken out. What must you change on A?',
          },
          cell: oneOf('terminator', {
            mx: [
              { de: 'MX muss wieder gesteckt werden.', en: 'MX must be closed again.' },
              {
                de: 'MX ist dann erlaubt, aber nicht nötig: DS0 wählt das Laufwerk weiter aus.',
                en: 'MX is allowed then, but not needed: DS0 still selects the drive.',
              },
            ],
            terminator: [
              { de: 'Der Abschluss muss wieder hinein.', en: 'The terminator must go back in.' },
            ],
            nothing: [
              {
                de: 'Nichts, A läuft auch allein so weiter.',
                en: 'Nothing; A goes on working by itself.',
              },
              { de: 'Wer zieht die Leitungen dann nach H?', en: 'What pulls the lines high then?' },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
