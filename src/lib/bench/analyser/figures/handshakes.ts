// DRQ and INTRQ, and the accesses that answer them.
import { US } from '$lib/sim/time';
import { marker, READ_SECTOR, type Recipe } from './recipe';

export const WRITE_REQUEST: Recipe = {
  title: { de: 'DRQ beim Schreiben', en: 'DRQ while writing' },
  diskette: true,
  program: `
        MVI A,1
        OUT SECTOR
        MVI A,0A0H
        OUT COMMAND
        MVI A,5AH
NEXT:   OUT WAITING
        OUT DATAREG
        JMP NEXT`,
  channels: ['DRQ', 'PORT', 'DATA', '/IOW'],
  trigger: { DRQ: 'rising' },
  origin: -1,
  markers: [
    marker('DRQ', 'rising', {
      de: 'Das Datenregister ist leer: Der Controller bittet um ein Byte.',
      en: 'The data register is empty: the controller asks for a byte.',
    }),
    marker('PORT', 0xc3, {
      de: 'Die CPU hat den Befehl `OUT 0C3H` aus dem Speicher geholt und adressiert das Register.',
      en: 'The CPU has fetched the instruction `OUT 0C3H` from memory and addresses the register.',
    }),
    marker('/IOW', 'falling', {
      de: 'Das Byte, hier 5A, liegt auf dem Bus, und `/IOW` geht auf L.',
      en: 'The byte, here 5A, is on the bus, and `/IOW` goes low.',
    }),
    marker('DRQ', 'falling', {
      de: 'Der Zugriff beantwortet die Bitte: DRQ fällt.',
      en: 'The access answers the request: DRQ falls.',
    }),
    marker('/IOW', 'rising', {
      de: 'Am Ende des Impulses steht das Byte im Register.',
      en: 'As the pulse ends, the byte is in the register.',
    }),
  ],
  windows: [[1, 5, 500]],
};

export const READ_REQUEST: Recipe = {
  title: { de: 'DRQ beim Lesen', en: 'DRQ while reading' },
  diskette: true,
  program: READ_SECTOR,
  channels: ['DRQ', 'PORT', '/IOR', 'DATA'],
  trigger: { DRQ: 'rising' },
  origin: -1,
  markers: [
    marker('DRQ', 'rising', {
      de: 'Ein Byte von der Diskette steht im Datenregister.',
      en: 'A byte from the diskette is in the data register.',
    }),
    marker('PORT', 0xc3, {
      de: 'Die CPU hat den Befehl `IN 0C3H` aus dem Speicher geholt und adressiert das Register.',
      en: 'The CPU has fetched the instruction `IN 0C3H` from memory and addresses the register.',
    }),
    marker('/IOR', 'falling', { de: '`/IOR` geht auf L.', en: '`/IOR` goes low.' }),
    marker('DRQ', 'falling', {
      de: 'Das Register gilt als gelesen: DRQ fällt.',
      en: 'The register counts as read: DRQ falls.',
    }),
    marker(
      'DATA',
      0x00,
      {
        de: 'Das Byte, hier 00, kommt durch den Bustreiber.',
        en: 'The byte, here 00, comes through the bus driver.',
      },
      { after: 3 },
    ),
    marker('/IOR', 'rising', {
      de: 'Am Ende des Impulses übernimmt die CPU das Byte.',
      en: 'As the pulse ends, the CPU takes the byte.',
    }),
  ],
  windows: [[1, 6, 500]],
};

const STEP_AND_WAIT = `
        MVI A,40H
        OUT COMMAND
        OUT WAITING`;

const INTERRUPT = { diskette: false, trigger: { INTRQ: 'rising' }, origin: -1 };

const COMMAND_ENDS = marker('INTRQ', 'rising', {
  de: 'Ein Kommando ist fertig, hier ein Schritt des Kopfes: INTRQ wird H.',
  en: 'A command has finished, here a step of the head: INTRQ goes high.',
});

export const INTRQ_AND_COMMAND: Recipe = {
  ...INTERRUPT,
  title: { de: 'Ein neues Kommando löscht INTRQ', en: 'A new command clears INTRQ' },
  program: `${STEP_AND_WAIT}
        OUT COMMAND`,
  channels: ['INTRQ', 'PORT', 'DATA', '/IOW'],
  markers: [
    COMMAND_ENDS,
    marker('/IOW', 'falling', {
      de: 'Die CPU schreibt das nächste Kommando nach C0.',
      en: 'The CPU writes the next command to C0.',
    }),
    marker('INTRQ', 'falling', {
      de: 'Damit ist die alte Meldung erledigt: INTRQ fällt.',
      en: 'That settles the old message: INTRQ falls.',
    }),
  ],
  windows: [[1, 3, US]],
};

export const INTRQ_AND_STATUS: Recipe = {
  ...INTERRUPT,
  title: { de: 'Das Lesen des Status löscht INTRQ', en: 'Reading the status clears INTRQ' },
  program: `${STEP_AND_WAIT}
        IN  STATUS`,
  channels: ['INTRQ', 'PORT', 'DATA', '/IOR'],
  markers: [
    COMMAND_ENDS,
    marker('/IOR', 'falling', {
      de: 'Die CPU liest an C0, wie es ausgegangen ist.',
      en: 'The CPU reads at C0 how it went.',
    }),
    marker('INTRQ', 'falling', {
      de: 'Die Meldung ist angekommen: INTRQ fällt.',
      en: 'The message has arrived: INTRQ falls.',
    }),
  ],
  windows: [[1, 3, US]],
};
