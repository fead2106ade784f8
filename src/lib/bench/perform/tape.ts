import { TAPE_LENGTH } from '$lib/cards/cassette/recorder';
import type { TapeAction } from '../actions';
import type { Bench } from '../bench';
import { about, BenchError } from '../bench-error';
import { readIntelHex } from '../files/intel-hex';
import { TAPE_FILE_LIMIT } from '../files/limits';
import { decodeText } from '../files/text';
import type { Handlers } from './handlers';

function readTape(name: string, bytes: Uint8Array): string {
  const text = bytes.length > TAPE_FILE_LIMIT ? null : decodeText(bytes);
  if (text === null || text.length > TAPE_LENGTH) {
    throw new BenchError(
      about(name, {
        de: 'Auf eine Kassette passen 256 KB.',
        en: 'a cassette holds 256 KB',
      }),
    );
  }
  readIntelHex(name, text);
  const records = text.split('\n').map((line) => line.replaceAll('\0', '').trim().toUpperCase());
  return records.flatMap((line) => (line.startsWith(':') ? `${line}\r\n` : [])).join('');
}

export function tapeContents({ rack }: Bench): Uint8Array {
  const { tape } = rack.recorder.state;
  if (tape === null) throw new BenchError('There is no cassette in the recorder');
  // The monitor frames its records with LF CR, which other tools stumble over.
  const text = tape.replace(/^[\r\n]+/, '').replace(/[\r\n]+/g, '\r\n');
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export const TAPE_HANDLERS: Handlers<TapeAction> = {
  tape({ rack: { recorder } }, { key }) {
    if (key === 'blank' || key === 'eject') recorder.insert(key === 'blank' ? '' : null);
    else if (key === 'rewind') recorder.rewind();
    else recorder.move(key);
  },
  'tape-load': ({ rack }, { name, bytes }) => rack.recorder.insert(readTape(name, bytes)),
};
