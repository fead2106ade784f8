import { type Cell, done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { fitted, jumper, plugged } from '../../conditions';
import { unpowered } from '../../drive-conditions';
import { STAGES } from '../../stages';

import type { CardName } from '$lib/bench/setup';

const plugIn = (card: CardName): Cell => done([plugged(card)], { where: [`card ${card}`] });

export default {
  id: 'a6.30',
  number: 'A6.30',
  title: { de: 'Den Computer aufbauen', en: 'Building the computer' },
  stage: STAGES.formatting,
  start: BENCHES.stepper,
  equipment: ['board', 'rack', 'drive A'],
  tasks: [
    {
      id: 'card',
      title: { de: 'Die Karte fertig bestücken', en: 'Finish the card' },
      hint: {
        de: 'Tippe auf den letzten leeren Sockel und auf die beiden Brücken. `J3` und `J4` bleiben offen.',
        en: 'Tap the last empty socket and the two jumpers. `J3` and `J4` stay open.',
      },
      items: [
        {
          id: 'off',
          label: {
            de: 'Nimm die Diskette heraus, falls eine steckt, und schalte aus.',
            en: 'Take out the diskette, if one is in, and switch off.',
          },
          cell: done([unpowered], { where: ['power'] }),
        },
        {
          id: 'separator',
          label: { de: 'Setze `IC9` (9216) ein.', en: 'Fit `IC9` (9216).' },
          cell: done([fitted('IC9')], { where: ['IC9'] }),
        },
        {
          id: 'jumpers',
          label: { de: 'Schließe `J1` und `J2`.', en: 'Close `J1` and `J2`.' },
          cell: done(
            [jumper('J1', true), jumper('J2', true), jumper('J3', false), jumper('J4', false)],
            { where: ['J1', 'J2'] },
          ),
        },
      ],
    },
    {
      id: 'rack',
      title: { de: 'Den Baugruppenträger umbauen', en: 'Rebuild the rack' },
      hint: {
        de: 'Achte bei jeder Speicherkarte auf die Art, ROM oder RAM, und auf die Basisadresse. Eine falsche Karte auf derselben Adresse muss erst heraus.',
        en: 'For each memory card, mind the kind, ROM or RAM, and the base address. A wrong card at the same address has to come out first.',
      },
      items: [
        {
          id: 'clear',
          label: {
            de: 'Ziehe Bus-Signalgeber und Bus-Signalanzeige heraus.',
            en: 'Unplug the bus signal generator and the bus display.',
          },
          cell: done([plugged('generator', false), plugged('display', false)], {
            where: ['card generator', 'card display'],
          }),
        },
        {
          id: 'cpu',
          label: { de: 'Stecke die CPU-Karte ein.', en: 'Plug in the CPU card.' },
          cell: plugIn('cpu'),
        },
        {
          id: 'video',
          label: {
            de: 'Stecke das Video-Interface ein. Bildschirm und Tastatur hängen schon daran.',
            en: 'Plug in the video interface. The screen and keyboard are already attached.',
          },
          cell: plugIn('video'),
        },
        {
          id: 'monitor',
          label: {
            de: 'ROM auf `0000`: das Monitorprogramm',
            en: 'ROM at `0000`: the monitor program',
          },
          cell: plugIn('rom 0000'),
        },
        {
          id: 'package',
          label: {
            de: 'ROM auf `2000`: der Platz des Softwarepakets SP 1',
            en: 'ROM at `2000`: the place of the software package SP 1',
          },
          cell: plugIn('rom 2000'),
        },
        {
          id: 'dos',
          label: { de: 'ROM auf `4000`: MINI-DOS', en: 'ROM at `4000`: MINI-DOS' },
          cell: plugIn('rom 4000'),
        },
        {
          id: 'ram',
          label: {
            de: 'RAM auf `E000`: der Arbeitsspeicher',
            en: 'RAM at `E000`: the working memory',
          },
          cell: plugIn('ram E000'),
        },
      ],
    },
  ],
} satisfies Worksheet;
