import { STATUS } from '$lib/chips/fd1793/status';
import { bit, byte, done, predict, quantity, type Worksheet } from '$lib/course';
import { QUESTIONS } from '../../circuit-conditions';
import {
  COMMAND_BENCH,
  ended,
  endedWith,
  holds,
  NO_ERROR,
  sent,
  trackMatchesHead,
} from '../../command-conditions';
import { headOn, offTrackZero } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const VERIFIED_SEEK = sent('0001x1xx', 'SEEK (V = 1)');
/** The flag h makes no difference to these drives. */
const WITHOUT_HEAD_LOAD = 0xf7;
const WORD_MISS = {
  miss: {
    de: 'Wähle oben das Kommando und tippe seine Bits an, bis die Erklärung passt.',
    en: 'Choose the command above and tap its bits until the explanation fits.',
  },
};

export default {
  id: '5.1.1',
  number: '5.1.1',
  title: { de: 'Gruppe I: den Kopf bewegen', en: 'Group I: moving the head' },
  stage: STAGES.commands,
  start: COMMAND_BENCH,
  equipment: ['inside', 'generator', 'drive A', 'controller'],
  tasks: [
    {
      id: 'steps',
      title: { de: 'Schritt für Schritt', en: 'Step by step' },
      ordered: true,
      hint: {
        de: 'T ist Bit 4, und 12 ms sind r1 r0 = 01. Hast du dich verfahren, bringt RESTORE alles auf 0.',
        en: 'T is bit 4, and 12 ms is r1 r0 = 01. If you lose your way, RESTORE puts everything back to 0.',
      },
      items: [
        {
          id: 'word',
          label: {
            de: 'Das Wort für STEP IN: mitzählen, nicht prüfen, 12 ms',
            en: 'The word for STEP IN: count, do not verify, 12 ms',
          },
          cell: predict(byte(0x51, WITHOUT_HEAD_LOAD), WORD_MISS),
        },
        {
          id: 'in',
          label: {
            de: 'Sende es, bis der Kopf über Spur 3 steht.',
            en: 'Send it until the head is over track 3.',
          },
          cell: done([sent('0101xxxx', 'STEP IN (T = 1)'), headOn(3), trackMatchesHead(true)]),
        },
        {
          id: 'again',
          label: {
            de: 'Sende STEP mit T = 1 und sieh, wohin der Kopf fährt.',
            en: 'Send STEP with T = 1 and see which way the head goes.',
          },
          cell: done([sent('0011xxxx', 'STEP (T = 1)'), ended, offTrackZero]),
        },
        {
          id: 'uncounted',
          label: {
            de: 'Sende STEP OUT mit T = 0. Vergleiche Kopf und Spurregister.',
            en: 'Send STEP OUT with T = 0. Compare the head with the track register.',
          },
          cell: done([sent('0110xxxx', 'STEP OUT (T = 0)'), ended, trackMatchesHead(false)], {
            where: ['controller', 'drive A'],
          }),
        },
      ],
    },
    {
      id: 'seek',
      title: { de: 'Suchen und prüfen', en: 'Seek and verify' },
      ordered: true,
      hint: {
        de: 'Am Bus-Signalgeber: Adresse `00C3`, Daten `08`, IOW. Dann SEEK mit V = 1. Für den Fehler müssen Kopf und Spurregister vorher verschieden sein, etwa nach STEP IN mit T = 0.',
        en: 'At the generator: address `00C3`, data `08`, IOW. Then SEEK with V = 1. For the error, head and track register must differ beforehand, as they do after STEP IN with T = 0.',
      },
      items: [
        {
          id: 'word',
          label: { de: 'Das Wort für SEEK: prüfen, 30 ms', en: 'The word for SEEK: verify, 30 ms' },
          cell: predict(byte(0x17, WITHOUT_HEAD_LOAD), WORD_MISS),
        },
        {
          id: 'astray',
          label: {
            de: 'Lass das Spurregister falsch. Schreibe `08` nach `00C3` und sende das Wort.',
            en: 'Leave the track register wrong. Write `08` to `00C3` and send the word.',
          },
          cell: done(
            [
              VERIFIED_SEEK,
              holds('track', 8),
              ...endedWith(STATUS.seekError, {
                de: 'Die Prüfung hat keinen Fehler gefunden.',
                en: 'The verification has found no error.',
              }),
            ],
            { where: ['address', 'data', 'key IOW'] },
          ),
        },
        {
          id: 'found',
          label: {
            de: 'Woran hat der Controller den Fehler bemerkt?',
            en: 'How did the controller notice the error?',
          },
          cell: oneOf('id', {
            drive: [
              {
                de: 'Das Laufwerk hat ihm die Stellung des Schlittens gemeldet.',
                en: 'The drive told it the position of the carriage.',
              },
              { de: 'Das Laufwerk erkennt nur Spur 0.', en: 'The drive can only sense track 0.' },
            ],
            id: [
              {
                de: 'Auf der Diskette stand eine andere Spurnummer.',
                en: 'The track number on the diskette was a different one.',
              },
            ],
            count: [
              {
                de: 'Spur- und Datenregister waren am Ende verschieden.',
                en: 'The track and data registers differed in the end.',
              },
              { de: 'In beiden steht `08`.', en: 'Both hold `08`.' },
            ],
          }),
        },
        {
          id: 'restore',
          label: {
            de: 'Schaffe mit RESTORE wieder Ordnung.',
            en: 'Put things right with RESTORE.',
          },
          cell: done([sent('0000xxxx', 'RESTORE'), ended, headOn(0), trackMatchesHead(true)]),
        },
        {
          id: 'arrived',
          label: {
            de: 'Fahre noch einmal mit Prüfung auf Spur 8. RESTORE hat das Datenregister überschrieben.',
            en: 'Seek track 8 again, with verification. RESTORE has overwritten the data register.',
          },
          cell: done([VERIFIED_SEEK, headOn(8), ...NO_ERROR]),
        },
      ],
    },
    {
      id: 'rates',
      title: { de: 'Langsam hin, schnell zurück', en: 'Slowly there, quickly back' },
      ordered: true,
      hint: {
        de: '39 ist hexadezimal `27`. 30 ms sind r1 r0 = 11, und 6 ms sind 00.',
        en: '39 is `27` in hex. 30 ms is r1 r0 = 11, and 6 ms is 00.',
      },
      items: [
        {
          id: 'slow',
          label: {
            de: 'Fahre mit SEEK und 30 ms auf die innerste Spur, 39.',
            en: 'Use SEEK at 30 ms to reach the innermost track, 39.',
          },
          cell: done([sent('0001xx11', 'SEEK (30 ms)'), ended, headOn(39), trackMatchesHead(true)]),
        },
        {
          id: 'fast',
          label: {
            de: 'Kehre mit RESTORE und 6 ms zurück.',
            en: 'Come back with RESTORE at 6 ms.',
          },
          cell: done([sent('0000xx00', 'RESTORE (6 ms)'), ended, headOn(0)]),
        },
        {
          id: 'time',
          label: {
            de: 'Wie lange hat der Rückweg gedauert?',
            en: 'How long did the return take?',
          },
          cell: predict(quantity(234, 'ms', 10), {
            miss: { de: 'Es sind 39 Schritte zu je 6 ms.', en: 'It is 39 steps of 6 ms each.' },
          }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Baue `75` oben nach: 0111 0101. Und überlege, was auf einer neuen Diskette steht.',
        en: 'Build `75` above: 0111 0101. And consider what is on a new diskette.',
      },
      items: [
        {
          id: 'decode',
          label: { de: 'Was verlangt das Wort `75`?', en: 'What does the word `75` ask for?' },
          cell: oneOf('out', {
            out: [
              {
                de: 'Eine Spur zum Rand, mitzählen, prüfen',
                en: 'One track outwards, count, verify',
              },
            ],
            in: [
              {
                de: 'Eine Spur zur Mitte, mitzählen, prüfen',
                en: 'One track inwards, count, verify',
              },
              { de: 'STEP IN beginnt mit 010.', en: 'STEP IN begins with 010.' },
            ],
            unchecked: [
              {
                de: 'Eine Spur zum Rand, mitzählen, nicht prüfen',
                en: 'One track outwards, count, do not verify',
              },
              { de: 'Sieh dir Bit 2 an.', en: 'Look at bit 2.' },
            ],
          }),
        },
        {
          id: 'blank',
          label: {
            de: 'Welchen Wert braucht V, wenn ein Programm eine fabrikneue Diskette formatiert?',
            en: 'What value must V have when a program formats a brand-new diskette?',
          },
          cell: predict(bit(0), {
            miss: {
              de: 'Die Prüfung braucht Kennungsfelder, und die gibt es noch nicht.',
              en: 'Verifying needs ID fields, and there are none yet.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
