import { done, predict, probeLevel, quantity, scopeReading, type Worksheet } from '$lib/course';
import { MS } from '$lib/sim/time';
import { after } from '../../benches';
import { A_SELECTED_BENCH, QUESTIONS, lastWrite, noLeads } from '../../circuit-conditions';
import { condition, grounded, PORTS } from '../../conditions';
import { A_SELECTED, headOn, offTrackZero } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const steppedByHand = condition(
  ({ journal }) =>
    journal.some(
      (entry) => entry.kind === 'unground' && sameSignal('cable.20').includes(entry.point),
    ),
  {
    de: 'An `cable.20` hat noch keine Masseleitung einen Impuls gegeben.',
    en: 'No ground lead has pulsed `cable.20` yet.',
  },
);

export default {
  id: '2.5',
  number: '2.5',
  title: { de: 'Schritt, Richtung und Spur 0', en: 'Step, direction and track 0' },
  stage: STAGES.cable,
  start: after(A_SELECTED_BENCH, 'scope time 10ms'),
  equipment: ['board', 'generator', 'drive A', 'probe', 'ground', 'scope'],
  tasks: [
    {
      id: 'by-hand',
      title: { de: 'Den Kopf von Hand bewegen', en: 'Move the head by hand' },
      ordered: true,
      hint: {
        de: 'Für einen Impuls tippst du `cable.20` mit der Masseleitung an und nimmst sie mit einem zweiten Tippen wieder ab. Ohne die Leitung an `cable.18` geht es nach außen.',
        en: 'One pulse is a tap on `cable.20` with the ground lead, and another to take it off. Without the lead on `cable.18` the head goes outwards.',
      },
      items: [
        {
          id: 'home',
          label: {
            de: '`/TRACK0` an `cable.26`, Kopf über Spur 0',
            en: '`/TRACK0` at `cable.26`, head over track 0',
          },
          cell: probeLevel(sameSignal('cable.26'), 'L', { when: [...A_SELECTED, headOn(0)] }),
        },
        {
          id: 'inwards',
          label: {
            de: 'Wähle die Richtung nach innen: `cable.18` an Masse.',
            en: 'Set the direction to inwards: ground `cable.18`.',
          },
          cell: done([grounded('cable.18')], { where: ['cable.18', 'tool ground'] }),
        },
        {
          id: 'three',
          label: {
            de: 'Gib Impulse auf `cable.20`, bis der Kopf über Spur 3 steht.',
            en: 'Pulse `cable.20` until the head is over track 3.',
          },
          cell: done([steppedByHand, headOn(3)], { where: ['cable.20', 'drive A'] }),
        },
        {
          id: 'away',
          label: { de: '`/TRACK0` jetzt', en: '`/TRACK0` now' },
          cell: probeLevel(sameSignal('cable.26'), 'H', { when: [...A_SELECTED, offTrackZero] }),
        },
        {
          id: 'edge',
          label: {
            de: 'Wann macht der Kopf seinen Schritt?',
            en: 'When does the head take its step?',
          },
          cell: oneOf('rising', {
            falling: [
              { de: 'Wenn `/STEP` auf L geht', en: 'When `/STEP` goes L' },
              {
                de: 'Klemme die Leitung an und sieh auf die Spurnummer, bevor du sie abnimmst.',
                en: 'Attach the lead and look at the track number before you take it off.',
              },
            ],
            rising: [{ de: 'Wenn `/STEP` auf H zurückkehrt', en: 'When `/STEP` returns to H' }],
            level: [
              {
                de: 'Immer wieder, solange `/STEP` L ist',
                en: 'Again and again while `/STEP` is L',
              },
              {
                de: 'Lass die Leitung eine Weile dran. Bewegt sich etwas?',
                en: 'Leave the lead on for a while. Does anything move?',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'restore',
      title: { de: 'Der Controller sucht Spur 0', en: 'The controller looks for track 0' },
      ordered: true,
      hint: {
        de: 'CH1 an `cable.20`, 10 ms pro Teilung, fallende Flanke, SINGLE. Dann Adresse `00C0`, Daten `03`, IOW. Für einen neuen Versuch muss der Kopf erst wieder nach innen.',
        en: 'CH1 on `cable.20`, 10 ms a division, falling edge, SINGLE. Then address `00C0`, data `03`, IOW. For another try, step the head inwards again first.',
      },
      items: [
        {
          id: 'command',
          label: {
            de: 'Nimm die Masseleitungen ab, mache das Oszilloskop bereit und schreibe `03` nach `00C0`.',
            en: 'Take the leads off, get the oscilloscope ready and write `03` to `00C0`.',
          },
          cell: done([noLeads, lastWrite(PORTS.command, 0x03), headOn(0)], {
            where: ['address', 'data', 'key IOW'],
            after: 'by-hand.three',
          }),
        },
        {
          id: 'period',
          label: {
            de: 'Abstand der Impulse an `cable.20`',
            en: 'Time between the pulses at `cable.20`',
          },
          cell: scopeReading(sameSignal('cable.20'), quantity(30, 'ms'), {
            period: 30 * MS,
            when: [lastWrite(PORTS.command, 0x03)],
          }),
        },
        {
          id: 'across',
          label: {
            de: 'Wie lange dauert so der Weg von Spur 39 nach Spur 0?',
            en: 'How long does it take from track 39 to track 0 at that rate?',
          },
          cell: predict(quantity(1.17, 's', 0.05), {
            miss: {
              de: 'Jede Spur kostet einen Impulsabstand.',
              en: 'Each track costs the time between two pulses.',
            },
          }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Welche Leitung des Kabels sagt etwas über den Ort des Kopfes?',
        en: 'Which line of the cable says anything about where the head is?',
      },
      items: [
        {
          id: 'known',
          label: {
            de: 'Was wusste der Controller, als du den Kopf auf Spur 3 gestellt hattest?',
            en: 'What did the controller know once you had moved the head to track 3?',
          },
          cell: oneOf('not-zero', {
            three: [
              {
                de: 'Spur 3, denn er zählt die Impulse auf dem Kabel mit.',
                en: 'Track 3, as it counts the pulses on the cable.',
              },
              {
                de: '`/STEP` ist für ihn ein Ausgang. Fremde Impulse sieht er nicht.',
                en: "For the controller, `/STEP` is an output. It does not see anyone else's pulses.",
              },
            ],
            told: [
              {
                de: 'Spur 3, denn das Laufwerk meldet die Nummer.',
                en: 'Track 3, as the drive reports the number.',
              },
              {
                de: 'Für eine Nummer hat das Kabel keine Leitungen.',
                en: 'The cable has no lines for a number.',
              },
            ],
            'not-zero': [
              {
                de: 'Nur, dass der Kopf nicht über Spur 0 stand.',
                en: 'Only that the head was not over track 0.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
