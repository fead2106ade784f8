import type { Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { mistakeFound } from '../mistakes';

export default {
  id: 'a5',
  number: 'A5',
  title: { de: 'Die Sichtkontrolle', en: 'Visual inspection' },
  stage: STAGES.building,
  start: BENCHES.bare,
  equipment: [],
  tasks: [
    {
      id: 'inspect',
      title: { de: 'Finde die vier Fehler', en: 'Find the four mistakes' },
      hint: {
        de: 'Vergrößere die Platine und gehe sie Reihe für Reihe durch.',
        en: 'Zoom in and go over the board row by row.',
      },
      items: [
        {
          id: 'ic',
          label: { de: 'Ein IC ist zu früh eingesetzt', en: 'An IC fitted too early' },
          cell: {
            ...mistakeFound('ic'),
            hint: {
              de: 'Durch einen leeren Sockel siehst du die grüne Platine.',
              en: 'Through an empty socket you can see the green board.',
            },
          },
        },
        {
          id: 'capacitor',
          label: { de: 'Ein Elko ist verpolt', en: 'A reversed capacitor' },
          cell: {
            ...mistakeFound('capacitor'),
            hint: {
              de: 'Es gibt vier gelbe Tantal-Elkos. Bei jedem muss das Plus oben sein.',
              en: 'There are four yellow tantalum capacitors. Each must have its plus at the top.',
            },
          },
        },
        {
          id: 'resistor',
          label: { de: 'Ein Widerstand ist falsch', en: 'A wrong resistor' },
          cell: {
            ...mistakeFound('resistor'),
            hint: {
              de: 'Vergleiche den dritten Ring mit der Liste: Hunderte Ohm sind braun, 4,7 kΩ rot, 10 und 56 kΩ orange, 150 kΩ gelb.',
              en: 'Compare the third band with the list: hundreds of ohms are brown, 4.7 kΩ is red, 10 and 56 kΩ are orange, and 150 kΩ is yellow.',
            },
          },
        },
        {
          id: 'bridge',
          label: { de: 'Eine Lötbrücke', en: 'A solder bridge' },
          cell: {
            ...mistakeFound('bridge'),
            hint: {
              de: 'Sieh dir an jedem Sockel die Kontakte unten links an.',
              en: 'Look at the contacts at the lower left of each socket.',
            },
          },
        },
      ],
    },
    {
      id: 'why',
      title: { de: 'Was wäre passiert?', en: 'What would have happened?' },
      hint: {
        de: 'Ein Elko isoliert nur in einer Richtung. Und ein Fehler in der Versorgung kann jedes IC zerstören.',
        en: 'An electrolytic capacitor insulates in one direction only. And a fault in the supply can destroy any IC.',
      },
      items: [
        {
          id: 'reversed',
          label: {
            de: 'Was tut ein verpolter Tantal-Elko an der Versorgung?',
            en: 'What does a reversed tantalum capacitor do across the supply?',
          },
          cell: oneOf('short', {
            half: [
              {
                de: 'Er arbeitet mit halber Kapazität weiter',
                en: 'It carries on with half its capacitance',
              },
              {
                de: 'Die falsche Spannung zerstört seine Isolierschicht.',
                en: 'The reverse voltage destroys its insulating layer.',
              },
            ],
            block: [
              { de: 'Er sperrt wie eine Diode', en: 'It blocks like a diode' },
              {
                de: 'Er sperrt, wenn er richtig gepolt ist.',
                en: 'It blocks when it is the right way round.',
              },
            ],
            short: [
              {
                de: 'Er leitet, wird heiß und kann platzen',
                en: 'It conducts, gets hot and may burst',
              },
            ],
          }),
        },
        {
          id: 'empty',
          label: {
            de: 'Warum bleiben die Sockel noch leer?',
            en: 'Why do the sockets stay empty for now?',
          },
          cell: oneOf('supply', {
            supply: [
              { de: 'Erst wird die Versorgung gemessen', en: 'The supply is measured first' },
            ],
            cool: [
              {
                de: 'Die Lötstellen müssen einen Tag aushärten',
                en: 'The joints need a day to harden',
              },
              { de: 'Lötzinn ist nach Sekunden fest.', en: 'Solder is solid within seconds.' },
            ],
            fit: [
              {
                de: 'Mit ICs passt die Karte nicht auf den Adapter',
                en: 'With ICs the card does not fit the adapter',
              },
              {
                de: 'Sie passt. Denk daran, was 12 V an einem 5-V-Pin anrichten.',
                en: 'It fits. Think what 12 V does to a 5 V pin.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
