import { done, integer, predict, upperDigit, type Worksheet } from '$lib/course';
import { after, BENCHES } from '../../benches';
import { condition, numbered } from '../../conditions';
import { fitStep } from '../../logic-tasks';
import { STAGES } from '../../stages';

const switchedOff = condition(({ setup }) => !setup.power, {
  de: 'Das Netzteil ist noch eingeschaltet.',
  en: 'The power is still on.',
});

/** The usual miss would name the number, which the next task asks for. */
const levelsSet = condition(numbered(0xa).holds, {
  de: 'Die Schalter liefern nicht H L H L. Ein Schalter auf ON ergibt L.',
  en: 'The switches do not give H L H L. A switch that is ON gives L.',
});

export default {
  id: 'a6.2',
  number: 'A6.2',
  title: { de: 'Die Nummer der Karte', en: "The card's number" },
  stage: STAGES.addressing,
  start: after(BENCHES.bare, 'power on'),
  equipment: ['board', 'probe'],
  tasks: [
    {
      id: 'fit',
      title: { de: 'Die ersten beiden ICs', en: 'The first two ICs' },
      hint: {
        de: 'Der Netzschalter sitzt oben links. Ein IC setzt du ein, indem du auf seinen leeren Sockel tippst.',
        en: 'The mains switch is at the top left. To fit an IC, tap its empty socket.',
      },
      items: [
        {
          id: 'off',
          label: { de: 'Schalte das Netzteil aus.', en: 'Switch the power off.' },
          cell: done([switchedOff], { where: ['power'] }),
        },
        fitStep('IC1'),
        fitStep('IC2'),
      ],
    },
    {
      id: 'switches',
      title: { de: 'Schalter einstellen', en: 'Set the switches' },
      hint: {
        de: 'Für L muss der Schalter geschlossen sein: `SA6` und `SA4` auf ON, die beiden anderen auf OFF.',
        en: 'For L the switch must be closed: `SA6` and `SA4` ON, the other two OFF.',
      },
      items: [
        {
          id: 'set',
          label: {
            de: 'Stelle diese Pegel ein: `SA7` H, `SA6` L, `SA5` H, `SA4` L.',
            en: 'Set these levels: `SA7` H, `SA6` L, `SA5` H, `SA4` L.',
          },
          cell: done([levelsSet], { where: ['SA4', 'SA5', 'SA6', 'SA7'] }),
        },
      ],
    },
    {
      id: 'number',
      title: { de: 'Die Nummer ablesen', en: 'Work out the number' },
      hint: {
        de: 'H ist 1, L ist 0. `SA7` zählt 8, `SA6` 4, `SA5` 2 und `SA4` 1. Nach der 9 geht es hexadezimal mit A weiter.',
        en: 'H is 1 and L is 0. `SA7` counts 8, `SA6` 4, `SA5` 2 and `SA4` 1. After 9, hexadecimal goes on with A.',
      },
      items: [
        {
          id: 'digit',
          label: {
            de: 'Welche Nummer hat die Karte jetzt, als Hex-Ziffer?',
            en: 'Which number does the card have now, as a hex digit?',
          },
          cell: predict(upperDigit(0xa), {
            traps: [
              [
                upperDigit(0x5),
                {
                  de: 'Das ist 0101. `SA7` ist das höchste Bit, und es zählt der Pegel, nicht die Stellung ON.',
                  en: 'That is 0101. `SA7` is the highest bit, and it is the level that counts, not the ON position.',
                },
              ],
              [
                integer(10),
                {
                  de: 'Dezimal stimmt das. Gesucht ist die Hex-Ziffer dafür.',
                  en: 'That is right in decimal. Give the hex digit for it.',
                },
              ],
            ],
            miss: {
              de: 'Diese Ziffer hat nicht das Bitmuster H L H L.',
              en: 'This digit does not have the bit pattern H L H L.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
