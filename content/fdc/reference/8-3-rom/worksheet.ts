import { bit, displayByte, done, integer, predict, type Cell, type Worksheet } from '$lib/course';
import { hex } from '$lib/bench/hex';
import { condition, generatorOn, plugged } from '../../conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const readingMemory = condition(({ generator }) => generator.held.includes('MEMR'), {
  de: '`/MEMR` ist nicht aktiv. Die Taste MEMR muss gedrückt bleiben.',
  en: '`/MEMR` is not active. The MEMR key must stay down.',
});

function byteAt(address: number, right: string): Cell {
  const digits = hex(address, 4);
  const addressed = condition(({ generator }) => generator.address === address, {
    de: `Die Adressschalter stehen nicht auf ${digits}.`,
    en: `The address switches are not set to ${digits}.`,
  });
  return displayByte(right, { when: [plugged('rom 4000'), generatorOn, addressed, readingMemory] });
}

export default {
  id: '8.3',
  number: '8.3',
  title: { de: 'Wo MINI-DOS im Speicher liegt', en: 'Where MINI-DOS lies in memory' },
  stage: STAGES.reference,
  start: 'setup bench',
  equipment: ['rack', 'generator', 'display'],
  tasks: [
    {
      id: 'base',
      title: { de: 'Die Basisadresse', en: 'The base address' },
      hint: {
        de: 'Schreibe die erste Ziffer von `4000` mit vier Bits: Das sind A15 bis A12. Jeder Sockel fasst 2 KB, also `0800` Adressen.',
        en: 'Write the first digit of `4000` as four bits: they are A15 to A12. Each socket holds 2 KB, which is `0800` addresses.',
      },
      items: [
        {
          id: 'a15',
          label: { de: 'A15 bei der Adresse `4000`', en: 'A15 at address `4000`' },
          cell: predict(bit(0)),
        },
        {
          id: 'a14',
          label: { de: 'A14 bei der Adresse `4000`', en: 'A14 at address `4000`' },
          cell: predict(bit(1)),
        },
        {
          id: 'a13',
          label: { de: 'A13 bei der Adresse `4000`', en: 'A13 at address `4000`' },
          cell: predict(bit(0)),
        },
        {
          id: 'socket',
          label: {
            de: 'In welchem Sockel (1 bis 4) liegt `4A00`?',
            en: 'In which socket (1 to 4) is `4A00`?',
          },
          cell: predict(integer(2)),
        },
      ],
    },
    {
      id: 'read',
      title: { de: 'Das ROM auslesen', en: 'Reading the ROM' },
      hint: {
        de: 'Stelle die Adresse ein, halte MEMR mit HOLD fest und tippe dann auf das Feld.',
        en: 'Set the address, latch MEMR with HOLD, and then tap the cell.',
      },
      items: [
        {
          id: 'plug',
          label: {
            de: 'Stecke die ROM-Karte für `4000` ein.',
            en: 'Plug in the ROM card for `4000`.',
          },
          cell: done([plugged('rom 4000')], { where: ['card rom 4000'] }),
        },
        {
          id: 'first',
          label: { de: 'Das Byte bei `4FFE`', en: 'The byte at `4FFE`' },
          cell: byteAt(0x4ffe, '4D'),
        },
        {
          id: 'second',
          label: { de: 'Das Byte bei `4FFF`', en: 'The byte at `4FFF`' },
          cell: byteAt(0x4fff, '4C'),
        },
        {
          id: 'beyond',
          label: { de: 'Das Byte bei `5000`', en: 'The byte at `5000`' },
          cell: byteAt(0x5000, 'FF'),
        },
        {
          id: 'swapped',
          label: {
            de: 'Jemand vertauscht die beiden EPROMs. Was geschieht?',
            en: 'Someone swaps the two EPROMs. What happens?',
          },
          cell: oneOf('fails', {
            same: [
              { de: 'Nichts, es ist ja derselbe Typ', en: 'Nothing, as they are the same type' },
              {
                de: 'Der Typ ist gleich, der Inhalt nicht. Der Sockel bestimmt die Adresse.',
                en: 'The type is the same, the contents are not. The socket decides the address.',
              },
            ],
            fails: [{ de: 'MINI-DOS lässt sich nicht starten', en: 'MINI-DOS cannot be started' }],
            erased: [
              {
                de: 'Beide werden beim Einschalten gelöscht',
                en: 'Both are erased when the power comes on',
              },
              {
                de: 'Ein EPROM lässt sich nur mit UV-Licht löschen.',
                en: 'Only UV light erases an EPROM.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
