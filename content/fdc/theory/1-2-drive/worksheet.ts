import { choice, type Condition, done, predict, quantity, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import {
  A_SELECTED,
  headOn,
  INSERTED,
  LOADED,
  motorAtSpeed,
  repeatOff,
} from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const FAST = 110;

const upperHead = condition(({ drives }) => drives.A.mechanism.side === 1, {
  de: 'Kopf 0 ist in Betrieb.',
  en: 'Head 0 is in use.',
});

const speedIs = (percent: number): Condition =>
  condition(({ drives }) => drives.A.mechanism.speedSetting === percent, {
    de: `Die Drehzahl von Laufwerk A steht nicht auf ${percent} %.`,
    en: `The speed of drive A is not set to ${percent} %.`,
  });

const notchCovered = condition(({ drives }) => drives.A.mechanism.notchCovered, {
  de: 'Die Kerbe ist offen.',
  en: 'The notch is open.',
});

const SIGNALS = { index: '`/INDEX`', zero: '`/TRACK0`', protect: '`/WRPT`' };

export default {
  id: '1.2',
  number: '1.2',
  title: { de: 'Das Laufwerk', en: 'The drive' },
  stage: STAGES.diskette,
  start: 'setup bench',
  equipment: ['inside', 'generator', 'drive A'],
  tasks: [
    {
      id: 'turn',
      title: { de: 'Drehen', en: 'Turning' },
      ordered: true,
      hint: {
        de: 'Stelle Adresse `00C4` und die Daten ein und schalte AUTO ein. Die Drehzahl verstellst du in der Ansicht „Im Laufwerk“.',
        en: 'Set address `00C4` and the data, and switch AUTO on. The speed control is in the view “Inside the drive”.',
      },
      items: [
        {
          id: 'clamp',
          label: {
            de: 'Lege eine Diskette ein und schließe den Hebel.',
            en: 'Put a diskette in and close the lever.',
          },
          cell: done(LOADED, { where: ['drive A'] }),
        },
        {
          id: 'motor',
          label: {
            de: 'Schreibe mit AUTO `01` auf Port `C4`. Das wählt Laufwerk A und hält den Motor am Laufen.',
            en: 'Write `01` to port `C4` with AUTO. That selects drive A and keeps the motor running.',
          },
          cell: done([...LOADED, ...A_SELECTED, motorAtSpeed], {
            where: ['address', 'data', 'repeat'],
          }),
        },
        {
          id: 'fast',
          label: { de: `Stelle die Drehzahl auf ${FAST} %.`, en: `Set the speed to ${FAST} %.` },
          cell: done([speedIs(FAST)], { where: ['inside'] }),
        },
        {
          id: 'period',
          label: {
            de: 'Wie lange dauert jetzt eine Umdrehung?',
            en: 'How long does one revolution take now?',
          },
          cell: predict(quantity(182, 'ms', 3), {
            traps: [
              [
                quantity(220, 'ms', 3),
                { de: 'Schneller heißt kürzer.', en: 'Faster means shorter.' },
              ],
            ],
            hint: {
              de: 'Teile 60 000 ms durch die Umdrehungen pro Minute.',
              en: 'Divide 60,000 ms by the revolutions per minute.',
            },
          }),
        },
      ],
    },
    {
      id: 'heads',
      title: { de: 'Köpfe und Sensoren', en: 'Heads and sensors' },
      hint: {
        de: 'Auf `C4` wählt das Bit D3 die Seite. Jedes `50` auf `C0` ist ein Schritt nach innen, jedes `70` einer nach außen.',
        en: 'On `C4`, bit D3 chooses the side. Each `50` on `C0` is a step inwards, and each `70` one outwards.',
      },
      items: [
        {
          id: 'side',
          label: {
            de: 'Schalte mit den Daten `09` auf den oberen Kopf um.',
            en: 'Switch to the upper head with data `09`.',
          },
          cell: done([...A_SELECTED, upperHead], { where: ['data'] }),
        },
        {
          id: 'step',
          label: {
            de: 'Schalte AUTO aus. Fahre auf Spur 5: Jedes `50` auf Port `C0` ist ein Schritt.',
            en: 'Switch AUTO off. Go to track 5: each `50` written to port `C0` is one step.',
          },
          cell: done([repeatOff, ...A_SELECTED, headOn(5)], {
            where: ['address', 'data', 'key IOW'],
          }),
        },
        {
          id: 'protect',
          label: {
            de: 'Klebe die Kerbe mit „Schreibschutz“ zu und achte auf ihren Sensor.',
            en: 'Cover the notch with “Write-protect tab”, and watch its sensor.',
          },
          cell: done([...INSERTED, notchCovered], { where: ['drive A'] }),
        },
      ],
    },
    {
      id: 'signals',
      title: { de: 'Was das Laufwerk meldet', en: 'What the drive reports' },
      hint: {
        de: 'Gehe die drei Sensoren durch: Was muss sich jeweils bewegen, damit sich das Signal ändert?',
        en: 'Go through the three sensors: what has to move for each signal to change?',
      },
      items: [
        {
          id: 'first',
          label: {
            de: 'Welches Signal hat sich bei deinem ersten Schritt geändert?',
            en: 'Which signal changed with your first step?',
          },
          cell: predict(choice(SIGNALS, 'zero'), {
            miss: {
              de: 'Ein Schritt bewegt nur den Schlitten.',
              en: 'A step moves only the carriage.',
            },
          }),
        },
        {
          id: 'turning',
          label: {
            de: 'Welches verrät, dass sich die Diskette dreht?',
            en: 'Which one shows that the diskette is turning?',
          },
          cell: predict(choice(SIGNALS, 'index'), {
            miss: {
              de: 'Dieses Signal bleibt gleich, während sich die Scheibe dreht.',
              en: 'That signal stays the same while the disc turns.',
            },
          }),
        },
        {
          id: 'position',
          label: {
            de: 'Nach dem Einschalten steht der Kopf irgendwo. Wie findet der Controller Spur 5 einer neuen Diskette?',
            en: 'After power-on the head may be anywhere. How does the controller find track 5 of a new diskette?',
          },
          cell: oneOf('count', {
            ask: [
              {
                de: 'Er fragt das Laufwerk nach der Nummer der Spur und fährt um die Differenz weiter.',
                en: 'It asks the drive for the number of the track and moves by the difference.',
              },
              {
                de: 'Keine Leitung trägt eine Spurnummer.',
                en: 'No line carries a track number.',
              },
            ],
            count: [
              {
                de: 'Er fährt nach außen bis `/TRACK0` und zählt von dort Schritte.',
                en: 'It steps outwards until `/TRACK0`, and counts steps from there.',
              },
            ],
            index: [
              { de: 'Er zählt fünf Indeximpulse.', en: 'It counts five index pulses.' },
              {
                de: 'Das sind fünf Umdrehungen auf derselben Spur.',
                en: 'That would be five revolutions on the same track.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
