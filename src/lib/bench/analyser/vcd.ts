// A capture as a Value Change Dump (IEEE 1364), for PulseView, sigrok-cli and GTKWave.
import type { Time } from '$lib/sim/time';
import { type Capture, walk } from './capture';

/** sigrok makes a sample of each tick, so a long capture needs longer ticks. */
const MOST_TICKS = 25_000_000;
const TIMESCALES = ['1 ns', '10 ns', '100 ns', '1 us'];
/** By `Level`. */
const VALUES = '01zx';

function wireName(name: string): string {
  return name.replace(/^\//, 'n').replace(/\W/g, '_');
}

/** Buses are written line by line, since sigrok takes only single bits. */
export function writeVcd({ start, end, channels }: Capture): string {
  const scale = Math.max(0, Math.ceil(Math.log10(Math.max(1, end - start) / MOST_TICKS)));
  const tickOf = (time: Time): number => Math.round((time - start) / 10 ** scale);
  const names = channels.flatMap(({ name, lines }) =>
    lines.map((_, bit) => wireName(lines.length > 1 ? `${name}_${bit}` : name)),
  );
  const text = [
    '$version MFA Lab $end',
    `$comment The trigger is at tick ${tickOf(0)}. $end`,
    `$timescale ${TIMESCALES[scale]} $end`,
    '$scope module analyser $end',
    ...names.map((name, line) => `$var wire 1 w${line} ${name} $end`),
    '$upscope $end',
    '$enddefinitions $end',
  ];
  let tick = -1;
  const written: number[] = [];
  const lines = channels.flatMap((channel) => channel.lines);
  walk(lines, (time, levels) => {
    // Changes within one tick are spread out, so that none is lost and their order stays.
    tick = Math.max(tick + 1, tickOf(time));
    text.push(`#${tick}`);
    levels.forEach((level, line) => {
      if (level !== written[line]) text.push(`${VALUES[(written[line] = level)]}w${line}`);
    });
  });
  text.push(`#${Math.max(tick + 1, tickOf(end))}`, '');
  return text.join('\n');
}
