import type { Condition, Worksheet } from '$lib/course';
import { after } from '../../fdc/benches';
import { condition, powered } from '../../fdc/conditions';
import { shows } from '../../fdc/dos/screen';
import { LOADED } from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { printed } from '../../fdc/terminal-conditions';
import { delivered, difference, running } from '../benches';
import { inLimits, step, TITLES } from '../cells';
import { ALIGNMENT_DISKETTE, spinning, WORK_DISKETTE } from '../conditions';
import { catsEye, TEAC_PAIR } from '../picture';
import { STAGES } from '../stages';

/** The label of the diskette that a true drive has formatted. */
const ARCHIVE = 'ARCHIV';

const ON_THE_MFA = [
  powered,
  condition(({ setup }) => !setup.exerciser, {
    de: 'Das Kabel steckt noch am Exerciser.',
    en: 'The cable is still on the exerciser.',
  }),
  condition(({ drives }) => drives.A.tpi === 48, {
    de: 'Der MFA braucht das Laufwerk auf 48 tpi.',
    en: 'The MFA needs the drive at 48 tpi.',
  }),
];
const ARCHIVE_IN: readonly Condition[] = [
  ...ON_THE_MFA,
  ...LOADED,
  condition(({ drives }) => drives.A.diskette?.label === ARCHIVE, {
    de: `Im Laufwerk steckt nicht die Diskette ${ARCHIVE}.`,
    en: `The diskette in the drive is not ${ARCHIVE}.`,
  }),
];
const OWN_IN: readonly Condition[] = [
  ...ON_THE_MFA,
  ...WORK_DISKETTE,
  condition(({ drives }) => drives.A.diskette?.label !== ARCHIVE, {
    de: `Im Laufwerk steckt noch die Diskette ${ARCHIVE}.`,
    en: `The diskette ${ARCHIVE} is still in the drive.`,
  }),
  condition(({ drives }) => drives.A.directory !== null, {
    de: 'Diese Diskette ist nicht formatiert.',
    en: 'This diskette is not formatted.',
  }),
];

const unreadable = shows(/LESE-FEHLER\n==> SPACE$/, {
  de: 'Die letzte Meldung ist nicht `LESE-FEHLER`.',
  en: 'The last message is not `LESE-FEHLER`.',
});
const listed = shows(/BLOECKE\n(?:(?!.*FEHLER).*\n)*==> SPACE$/, {
  de: 'Der Bildschirm endet nicht mit einem fehlerfreien Verzeichnis.',
  en: 'The screen does not end with a directory free of errors.',
});
const onTheCatsEye = condition(({ drives }) => (drives.A.cylinder * 96) / drives.A.tpi === 36, {
  de: 'Der Kopf steht nicht über dem Katzenauge. Bei 48 tpi ist das Spur 18.',
  en: "The head is not over the cat's eye. At 48 tpi that is track 18.",
});
const CATS_EYE = [...spinning(ALIGNMENT_DISKETTE), onTheCatsEye, ...catsEye(TEAC_PAIR)];

export default {
  id: 'interchange',
  title: { de: 'Eigene und fremde Disketten', en: 'Its own diskettes and others' },
  stage: STAGES.practice,
  start: after(
    running(delivered('teac', { radial: 220 }), 'drive A tpi 48', difference('A.TP9', 'A.TP10')),
    'service computer',
    `disk A formatted "${ARCHIVE}"`,
    'power on',
    'wait 100ms',
    'type " "',
    'until "KMD >"',
    'type "F\\r"',
    'until "BUCHSTABE EINGEBEN: "',
    'disk A store MOTOR E000 E0FF',
  ),
  equipment: ['terminal', 'service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'before',
      title: { de: 'Die Beschwerde prüfen', en: 'Check the complaint' },
      hint: {
        de: 'Das Verzeichnis zeigen `D` und `A`, formatiert wird mit `F` und `A`, jeweils mit der Eingabetaste. Die Leertaste führt zurück ins Menü.',
        en: '`D` and `A` list the directory, and `F` and `A` format, each followed by Enter. Space leads back to the menu.',
      },
      ordered: true,
      items: [
        step(
          'archive',
          {
            de: `Rufe das Verzeichnis der Diskette ${ARCHIVE} auf.`,
            en: `Call up the directory of the diskette ${ARCHIVE}.`,
          },
          [...ARCHIVE_IN, unreadable],
          'terminal',
        ),
        step(
          'format',
          {
            de: 'Lege eine neue Diskette ein und formatiere sie.',
            en: 'Insert a new diskette and format it.',
          },
          [...OWN_IN, printed('VERZEICHNIS ANGELEGT')],
          'drive A',
          'terminal',
        ),
        step(
          'own',
          {
            de: 'Geh mit `M` ins Menü und rufe ihr Verzeichnis auf.',
            en: 'Go to the menu with `M` and call up its directory.',
          },
          [...OWN_IN, listed],
          'terminal',
        ),
      ],
    },
    {
      id: 'align',
      title: { de: 'Die Spurlage abgleichen', en: 'Align the drive' },
      hint: {
        de: 'Drücke RESTORE, dann SEEK mit 16 + 2. Nur der erste Bauch ist da: Der Kopf steht weit innen. Schiebe nach außen, auch wenn der Bauch zuerst wächst.',
        en: 'Press RESTORE, then SEEK with 16 + 2. Only the first lobe is there, so the head is far inside. Move it outwards, even though the lobe grows at first.',
      },
      ordered: true,
      items: [
        step(
          'picture',
          {
            de: 'Stecke das Kabel an den Exerciser und hole das Katzenauge auf den Schirm.',
            en: "Move the cable to the exerciser and get the cat's eye onto the screen.",
          },
          CATS_EYE,
          'drive-cable',
          'exerciser',
          'drive A',
        ),
        step(
          'turn',
          { de: 'Mache beide Bäuche gleich groß.', en: 'Make both lobes equal.' },
          [...CATS_EYE, inLimits('lobe-ratio')],
          'adjuster radial',
        ),
      ],
    },
    {
      id: 'after',
      title: { de: 'Zurück am MFA', en: 'Back on the MFA' },
      hint: {
        de: 'Stecke das Kabel an den MFA. Die Leertaste führt ins Menü. Beide Disketten findest du am leeren Laufwerk.',
        en: 'Move the cable to the MFA. Space leads to the menu. The empty drive offers both diskettes.',
      },
      ordered: true,
      items: [
        step(
          'own',
          {
            de: 'Schließe das Laufwerk wieder an den MFA an. Rufe das Verzeichnis der Diskette auf, die du formatiert hast.',
            en: 'Put the drive back on the MFA. Call up the directory of the diskette that you formatted.',
          },
          [...OWN_IN, inLimits('lobe-ratio'), unreadable],
          'drive-cable',
          'drive A',
          'terminal',
        ),
        step(
          'archive',
          {
            de: `Rufe das Verzeichnis von ${ARCHIVE} auf.`,
            en: `Call up the directory of ${ARCHIVE}.`,
          },
          [...ARCHIVE_IN, inLimits('lobe-ratio'), listed],
          'drive A',
          'terminal',
        ),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Welches Laufwerk kann diese Disketten lesen, und wie lange noch?',
        en: 'Which drive can read those diskettes, and for how much longer?',
      },
      items: [
        {
          id: 'rescue',
          label: {
            de: 'Eine Kundin hat ein Jahr lang mit so einem Laufwerk gespeichert. Wie rettest du ihre Dateien?',
            en: 'A customer has saved her work on such a drive for a year. How do you rescue her files?',
          },
          cell: oneOf('first', {
            later: [
              {
                de: 'Erst abgleichen, dann alle Dateien auf neue Disketten kopieren',
                en: 'Align it first, then copy all the files to new diskettes',
              },
              {
                de: 'Nach dem Abgleich liest es diese Disketten nicht mehr.',
                en: 'Once aligned, it no longer reads those diskettes.',
              },
            ],
            first: [
              {
                de: 'Vor dem Abgleich auf ein gutes Laufwerk kopieren',
                en: 'Copy them to a good drive before aligning',
              },
            ],
            same: [
              {
                de: 'Vor dem Abgleich im selben Laufwerk kopieren',
                en: 'Copy them in the same drive before aligning',
              },
              {
                de: 'Dann liegen auch die Spuren der Kopien daneben.',
                en: 'Then the tracks of the copies are just as far off.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
