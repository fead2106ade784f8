import type { Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { inOrder } from '../figure-cells';

export default {
  id: 'a1',
  number: 'A1',
  title: { de: 'Die Leiterplatte', en: 'The circuit board' },
  stage: STAGES.building,
  start: BENCHES.bare,
  equipment: [],
  tasks: [
    {
      id: 'steps',
      title: { de: 'Vom Rohling zur Platine', en: 'From blank to board' },
      hint: {
        de: 'Gehe die fünf Schnittbilder durch: Erst verändert sich der Lack, dann das Kupfer, zuletzt der Träger.',
        en: 'Go through the five cross-sections: first the resist changes, then the copper, and last the base.',
      },
      items: [
        {
          id: 'order',
          label: {
            de: 'Welcher Arbeitsschritt gehört zu welchem Bild?',
            en: 'Which step belongs to which picture?',
          },
          cell: inOrder('expose develop etch drill lacquer', {
            etch: [
              {
                de: 'Ätzen, dann den Restlack entfernen',
                en: 'Etch, then strip the remaining resist',
              },
              {
                de: 'Die Ätzlösung kommt nicht ans Kupfer, solange der Fotolack noch alles bedeckt.',
                en: 'The etchant cannot reach the copper while the resist still covers all of it.',
              },
            ],
            lacquer: [
              { de: 'Reinigen und mit Lötlack besprühen', en: 'Clean and spray with flux lacquer' },
              {
                de: 'Der Lötlack kommt auf die fertige Platine. Späne und Fingerabdrücke würden ihn verderben.',
                en: 'The lacquer goes on the finished board. Swarf and fingerprints would spoil it.',
              },
            ],
            expose: [{ de: 'Durch den Film belichten', en: 'Expose through the film' }],
            drill: [
              { de: 'Zuschneiden und bohren', en: 'Cut to size and drill' },
              {
                de: 'Wo Rand und Löcher hingehören, zeigt erst das geätzte Kupfer.',
                en: 'Only the etched copper shows where the edge and the holes belong.',
              },
            ],
            develop: [
              { de: 'Entwickeln', en: 'Develop' },
              {
                de: 'Der Entwickler löst nur Lack, der Licht bekommen hat.',
                en: 'The developer dissolves only resist that light has reached.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'faults',
      title: { de: 'Wenn etwas schiefgeht', en: 'When something goes wrong' },
      hint: {
        de: 'Kupfer bleibt genau dort stehen, wo der Film das Licht abhält.',
        en: 'Copper remains exactly where the film keeps the light off.',
      },
      items: [
        {
          id: 'scratch',
          label: {
            de: 'Ein Kratzer geht quer durch eine schwarze Linie des Films. Was hat die Platine dort?',
            en: 'A scratch runs across a black line of the film. What does the board have there?',
          },
          cell: oneOf('gap', {
            short: [
              { de: 'Einen Kurzschluss zur Nachbarbahn', en: 'A short to the next track' },
              {
                de: 'Dafür müsste Kupfer stehen bleiben. Der Kratzer lässt aber Licht durch.',
                en: 'That would take extra copper, but the scratch lets light through.',
              },
            ],
            gap: [{ de: 'Eine unterbrochene Leiterbahn', en: 'A broken track' }],
            nothing: [
              { de: 'Nichts Besonderes', en: 'Nothing unusual' },
              {
                de: 'Der Lack bildet auch feine Linien ab.',
                en: 'The resist reproduces even fine lines.',
              },
            ],
          }),
        },
        {
          id: 'via',
          label: {
            de: 'Die Löcher sind innen nicht verkupfert. Wie kommt ein Signal auf die andere Seite?',
            en: 'The holes are not plated. How does a signal get to the other side?',
          },
          cell: oneOf('wire', {
            lacquer: [
              {
                de: 'Der Lötlack läuft ins Loch und leitet',
                en: 'The lacquer runs into the hole and conducts',
              },
              {
                de: 'Lötlack schützt und hilft beim Löten, aber er leitet nicht.',
                en: 'The lacquer protects and helps soldering, but it does not conduct.',
              },
            ],
            base: [
              { de: 'Durch das Glasgewebe', en: 'Through the glass fibre' },
              { de: 'Der Träger ist ein Isolator.', en: 'The base is an insulator.' },
            ],
            wire: [
              {
                de: 'Über einen beidseitig verlöteten Draht',
                en: 'Along a wire soldered on both sides',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
