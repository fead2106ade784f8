import { done, level, predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { fitted } from '../../conditions';
import { A_CONNECTED, jumperedTo, onTheCable, terminated, unpowered } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

export default {
  id: 'a6.15',
  number: 'A6.15',
  title: { de: 'Das erste Laufwerk', en: 'The first drive' },
  stage: STAGES.drives,
  start: BENCHES.clocks,
  equipment: ['board', 'drive A'],
  tasks: [
    {
      id: 'connect',
      title: { de: 'Laufwerk A anschließen', en: 'Connect drive A' },
      hint: {
        de: 'Brücke und Kabel findest du an der Rückseite des Laufwerks. `/SEL0` kommt dort als DS0 an.',
        en: 'The jumper and the cable are at the back of the drive. `/SEL0` arrives there as DS0.',
      },
      items: [
        {
          id: 'off',
          label: { de: 'Schalte das Netzteil aus.', en: 'Switch the power off.' },
          cell: done([unpowered], { where: ['power'] }),
        },
        {
          id: 'jumper',
          label: {
            de: 'Stecke die Brücke des Laufwerks so, dass es auf `/SEL0` hört.',
            en: "Set the drive's jumper so that it answers to `/SEL0`.",
          },
          cell: done([jumperedTo('A', 0)], { where: ['drive A'] }),
        },
        {
          id: 'cable',
          label: {
            de: 'Verbinde Laufwerk und Karte mit dem 34-poligen Kabel.',
            en: 'Join the drive to the card with the 34-way cable.',
          },
          cell: done([onTheCable('A'), terminated], { where: ['drive A'] }),
        },
        {
          id: 'driver',
          label: { de: 'Setze `IC16` (7406) ein.', en: 'Fit `IC16` (7406).' },
          cell: done([fitted('IC16')], { where: ['IC16'] }),
        },
        {
          id: 'on',
          label: { de: 'Schalte wieder ein.', en: 'Switch on again.' },
          cell: done(A_CONNECTED, { where: ['power'], after: 'connect.off' }),
        },
      ],
    },
    {
      id: 'cable',
      title: { de: 'Pegel auf dem Kabel', en: 'Levels on the cable' },
      hint: {
        de: 'Ein Ausgang von `IC16` ist ein Schalter nach Masse. H am Eingang schließt ihn.',
        en: 'An output of `IC16` is a switch to ground. H at the input closes it.',
      },
      items: [
        {
          id: 'active',
          label: {
            de: 'Der Steuerport legt SEL0 auf H. Welchen Pegel hat dann `cable.10`?',
            en: 'The control port sets SEL0 to H. What level does `cable.10` have then?',
          },
          cell: predict(level('L'), {
            miss: {
              de: 'Zwischen Steuerport und Kabel liegt ein Inverter.',
              en: 'There is an inverter between the control port and the cable.',
            },
          }),
        },
        {
          id: 'high',
          label: {
            de: 'Woher bekommt eine Leitung zum Laufwerk ihren H-Pegel?',
            en: 'Where does a line to the drive get its H level from?',
          },
          cell: oneOf('terminator', {
            driver: [
              {
                de: 'Von einem Transistor im Ausgang von `IC16`',
                en: 'From a transistor in the output of `IC16`',
              },
              {
                de: 'Ein offener Kollektor kann nur nach Masse ziehen.',
                en: 'An open collector can only pull down to ground.',
              },
            ],
            terminator: [
              {
                de: 'Von den Abschlusswiderständen im Laufwerk',
                en: 'From the terminating resistors inside the drive',
              },
            ],
            port: [
              {
                de: 'Direkt vom Flip-Flop im Steuerport',
                en: 'Straight from the flip-flop in the control port',
              },
              {
                de: 'Der Steuerport erreicht nur die Eingänge von `IC16`.',
                en: 'The control port reaches only the inputs of `IC16`.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
