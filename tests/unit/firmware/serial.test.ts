import { describe, expect, it } from 'vitest';
import { perform } from '$lib/bench/perform';
import { MS, SECOND } from '$lib/sim/time';
import { play } from '../support/script';

const RX = 'bus.29c';
const TX = 'bus.30c';

/** A terminal of any speed in the place of the video card. */
function connect(baud: number, eighthBit = 1) {
  const bench = play('setup computer\nunplug video\npower on\nwait 50ms');
  const bit = Math.round(SECOND / baud);
  const line = () => bench.rack.circuit.net(TX).inputBit;

  function send(character: string) {
    const frame = (character.charCodeAt(0) << 1) | (eighthBit << 8);
    for (let index = 0; index < 9; index++) {
      perform(bench, { kind: (frame >> index) & 1 ? 'unground' : 'ground', point: RX });
      bench.run(index < 8 ? bit : Math.round(0.6 * bit));
    }
    perform(bench, { kind: 'unground', point: RX });
  }

  /** Everything up to a pause. A bit counts only if it is steady through its middle half. */
  function receive() {
    let text = '';
    for (let last = bench.now; bench.now - last < 400 * MS;) {
      bench.run(Math.round(bit / 16));
      if (line() === 1) continue;
      let frame = 0;
      for (let index = 0; index < 9; index++) {
        bench.run(Math.round(bit / (index === 0 ? 5 : 2)));
        const level = line();
        bench.run(Math.round(bit / 2));
        expect(line()).toBe(level);
        frame |= level << index;
      }
      expect(frame >> 8).toBe(1);
      text += String.fromCharCode((frame >> 1) & 0x7f);
      last = bench.now;
    }
    return text;
  }

  return (character: string) => (send(character), receive());
}

describe('the terminal line', () => {
  it.each([600, 1200, 2400])('runs at %i baud, for a screen', (baud) => {
    const type = connect(baud);
    expect(type(' ')).toMatch(/^\f\r\n\r [\b]MFA-LAB-MONITOR.*\r\n\r [\b]\n\r {7}\rKMD > $/s);
    expect(type('u')).toBe('U');
    expect(type('*')).toBe('*\b\x07');
  });

  it.each([110, 300])('runs at %i baud, without FF and SP BS', (baud) => {
    const type = connect(baud);
    expect(type(' ')).toMatch(/^\r\n\rMFA-LAB-MONITOR.*\r\n\r\n\r {7}\rKMD > $/s);
    expect(type('U')).toBe('U');
  });

  it('takes keys from a terminal that sends eight bits', () => {
    const type = connect(1200, 0);
    expect(type(' ')).toContain('KMD > ');
    expect(type('U')).toBe('U');
  });
});
