import { address, predict, type Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { AT_THE_MONITOR } from '../benches';
import { shows, typed } from '../screen';

const ONE_TOO_FAR = {
  de: 'Das ist schon die erste Adresse dahinter.',
  en: 'That is already the first address beyond it.',
};
const HEX_SIZES = {
  de: 'Rechne hexadezimal: 1 KB sind 400H Bytes, 4 KB sind 1000H.',
  en: 'Count in hexadecimal: 1 KB is 400H bytes, and 4 KB is 1000H.',
};

const triedRom = shows(/^4000 [0-9A-F]{2} 55$[^]*^4000 [0-9A-F]{2}/m, {
  de: 'Auf dem Bildschirm steht keine Zeile `4000` mit deiner `55` und danach noch einmal `4000`.',
  en: 'The screen does not show a line `4000` with your `55`, and then `4000` once more.',
});

export default {
  id: '7.1',
  number: '7.1',
  title: { de: 'Was wo im Speicher liegt', en: 'What lies where in memory' },
  stage: STAGES.dos,
  start: AT_THE_MONITOR,
  equipment: ['terminal', 'rack', 'drive A'],
  tasks: [
    {
      id: 'map',
      title: { de: 'Die Grenzen ausrechnen', en: 'Work out the limits' },
      hint: {
        de: 'Letzte Adresse = erste Adresse + Länge − 1. 4 KB sind 1000H Bytes, 2 KB sind 800H, und der Speicher endet bei `FFFF`.',
        en: 'Last address = first address + length − 1. 4 KB is 1000H bytes, 2 KB is 800H, and memory ends at `FFFF`.',
      },
      items: [
        {
          id: 'dos',
          label: { de: 'Letzte Adresse von MINI-DOS', en: 'Last address of MINI-DOS' },
          cell: predict(address(0x4fff), {
            traps: [[address(0x5000), ONE_TOO_FAR]],
            miss: HEX_SIZES,
          }),
        },
        {
          id: 'workspace',
          label: {
            de: 'Erste Adresse der obersten 2 KB, die das System braucht',
            en: 'First address of the top 2 KB, which the system needs',
          },
          cell: predict(address(0xf800), { miss: HEX_SIZES }),
        },
        {
          id: 'own',
          label: {
            de: 'Letzte Adresse, die ein Programm von dir belegen darf',
            en: 'Last address that a program of yours may take',
          },
          cell: predict(address(0xf7ff), {
            traps: [[address(0xf800), ONE_TOO_FAR]],
            miss: {
              de: 'Dein Platz endet direkt unter dem Bereich des Systems.',
              en: "Your space ends just below the system's workspace.",
            },
          }),
        },
      ],
    },
    {
      id: 'rom',
      title: { de: 'MINI-DOS überschreiben?', en: 'Overwrite MINI-DOS?' },
      hint: {
        de: 'ESC, dann `M`, CR, `4000`, CR, CR. Tippe `55`, die Leertaste und `-`. Mit CR hörst du auf.',
        en: 'ESC, then `M`, CR, `4000`, CR, CR. Type `55`, Space and `-`. CR ends it.',
      },
      items: [
        {
          id: 'write',
          label: {
            de: 'Schreibe mit MEMORY `55` nach `4000`, und sieh dir die Adresse noch einmal an.',
            en: 'Use MEMORY to write `55` to `4000`, and look at the address again.',
          },
          cell: typed(triedRom),
        },
        {
          id: 'result',
          label: { de: 'Was steht jetzt dort?', en: 'What is there now?' },
          cell: oneOf('old', {
            new: [
              {
                de: '`55`, bis zum nächsten Ausschalten',
                en: '`55`, until the power next goes off',
              },
              {
                de: 'So wäre es im RAM. Vergleiche die beiden Zeilen mit `4000`.',
                en: 'That is what RAM would do. Compare the two lines with `4000`.',
              },
            ],
            old: [{ de: 'Dasselbe Byte wie vorher', en: 'The same byte as before' }],
            erased: [
              { de: '`FF`, die Zelle ist gelöscht', en: '`FF`; the cell is erased' },
              {
                de: 'Ein EPROM lässt sich nur mit UV-Licht löschen.',
                en: 'Only ultraviolet light erases an EPROM.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
