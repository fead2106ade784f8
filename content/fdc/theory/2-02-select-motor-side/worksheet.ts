import { done, level, predict, probeLevel, type Cell, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS, TWO_DRIVES_BENCH, lastWrite, noLeads } from '../../circuit-conditions';
import { condition, grounded, PORTS, powered } from '../../conditions';
import { jumperedTo, selected, terminated } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const bothMotors = condition(({ drives }) => drives.A.motorOn && drives.B.motorOn, {
  de: 'Es laufen nicht beide Motoren.',
  en: 'The two motors are not both running.',
});
const SWAPPED = [jumperedTo('A', 1), jumperedTo('B', 0)];

const cableLevel = (point: string, right: 'H' | 'L'): Cell =>
  probeLevel(sameSignal(point), right, {
    when: [noLeads, terminated, lastWrite(PORTS.control, 0x0a, 0x0b)],
  });

export default {
  id: '2.2',
  number: '2.2',
  title: { de: 'Auswahl, Motor und Seite', en: 'Select, motor and side' },
  stage: STAGES.cable,
  start: after(TWO_DRIVES_BENCH, 'address 00C4'),
  equipment: ['board', 'generator', 'drive A', 'drive B', 'ground', 'probe'],
  tasks: [
    {
      id: 'by-hand',
      title: { de: 'Du bist die Karte', en: 'You are the card' },
      ordered: true,
      hint: {
        de: 'Nimm die Masseleitung und tippe den Pin am Kabelstecker an. Ein zweites Tippen nimmt sie wieder ab.',
        en: 'Take the ground lead and tap the pin on the cable connector. A second tap takes it off again.',
      },
      items: [
        {
          id: 'motor',
          label: {
            de: 'Lege nur `cable.16` an Masse. Sieh auf Motoren und LEDs.',
            en: 'Ground only `cable.16`. Watch the motors and the LEDs.',
          },
          cell: done(
            [grounded('cable.16'), bothMotors, selected('A', false), selected('B', false)],
            { where: ['cable.16', 'tool ground'] },
          ),
        },
        {
          id: 'select',
          label: { de: 'Lege zusätzlich `cable.10` an Masse.', en: 'Ground `cable.10` as well.' },
          cell: done([powered, grounded('cable.10')], { where: ['cable.10', 'tool ground'] }),
        },
        {
          id: 'swap',
          label: {
            de: 'Lass die Leitung dort. Stecke die Brücken der Laufwerke so um, dass nur die andere LED leuchtet.',
            en: "Leave the lead there. Move the drives' jumpers so that only the other LED is lit.",
          },
          cell: done([grounded('cable.10'), ...SWAPPED, selected('B')], {
            where: ['drive A', 'drive B'],
          }),
        },
        {
          id: 'back',
          label: {
            de: 'Stecke die Brücken zurück und nimm beide Masseleitungen ab.',
            en: 'Put the jumpers back and take both leads off.',
          },
          cell: done([jumperedTo('A', 0), jumperedTo('B', 1), noLeads], {
            where: ['drive A', 'drive B', 'tool ground'],
          }),
        },
      ],
    },
    {
      id: 'lines',
      title: { de: 'Laufwerk B, Seite 1', en: 'Drive B, side 1' },
      hint: {
        de: 'Aktiv heißt L. Schreibe `0A` nach `00C4`; AUTO am Signalgeber hält den Motor am Laufen.',
        en: 'Active means L. Write `0A` to `00C4`; AUTO on the generator keeps the motor running.',
      },
      columns: {
        expected: { de: 'Erwartet', en: 'Expected' },
        measured: { de: 'Gemessen', en: 'Measured' },
      },
      rows: [
        {
          id: 'sel0',
          label: '`/SEL0`, `cable.10`',
          cells: { expected: predict(level('H')), measured: cableLevel('cable.10', 'H') },
        },
        {
          id: 'sel1',
          label: '`/SEL1`, `cable.12`',
          cells: { expected: predict(level('L')), measured: cableLevel('cable.12', 'L') },
        },
        {
          id: 'side',
          label: '`/SIDE SEL`, `cable.32`',
          cells: { expected: predict(level('L')), measured: cableLevel('cable.32', 'L') },
        },
        {
          id: 'motor',
          label: '`/MOT ON`, `cable.16`',
          cells: {
            expected: predict(level('L')),
            measured: probeLevel(sameSignal('cable.16'), 'L', { when: [noLeads, bothMotors] }),
          },
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Was muss sich mechanisch bewegen, und was wird nur elektrisch umgeschaltet?',
        en: 'What has to move mechanically, and what is only switched electrically?',
      },
      items: [
        {
          id: 'copy',
          label: {
            de: 'Ein Programm kopiert von A nach B. Was hat es davon, dass beide Motoren laufen?',
            en: 'A program copies from A to B. What does it gain from both motors running?',
          },
          cell: oneOf('no-wait', {
            together: [
              {
                de: 'Es kann auf beiden Laufwerken zur selben Zeit arbeiten.',
                en: 'It can work on both drives at the very same time.',
              },
              {
                de: 'Die Datenleitungen gibt es nur einmal.',
                en: 'There is only one set of data lines.',
              },
            ],
            step: [
              {
                de: 'Beide Disketten drehen sich im Gleichschritt.',
                en: 'The two diskettes turn in step.',
              },
              {
                de: 'Jedes Laufwerk regelt seine Drehzahl selbst.',
                en: 'Each drive governs its own speed.',
              },
            ],
            'no-wait': [
              {
                de: 'Beim Wechsel muss kein Motor erst anlaufen.',
                en: 'No motor has to spin up when it switches drives.',
              },
            ],
          }),
        },
        {
          id: 'next',
          label: {
            de: 'Spur 5 auf Seite 0 ist voll. Wo geht es am schnellsten weiter?',
            en: 'Track 5 on side 0 is full. Where is it quickest to carry on?',
          },
          cell: oneOf('side', {
            side: [{ de: 'Auf Spur 5, Seite 1', en: 'On track 5, side 1' }],
            track: [
              { de: 'Auf Spur 6, Seite 0', en: 'On track 6, side 0' },
              {
                de: 'Dafür muss der Schlitten fahren und zur Ruhe kommen.',
                en: 'For that the carriage has to move and settle.',
              },
            ],
            both: [
              { de: 'Auf Spur 0, Seite 1', en: 'On track 0, side 1' },
              {
                de: 'Beide Köpfe sitzen auf demselben Schlitten.',
                en: 'Both heads ride on the same carriage.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
