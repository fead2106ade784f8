// The bench as the sheets find it. Each script is the one before plus what was done since.
export function after(before: string, ...more: string[]): string {
  return [before, ...more].join('\n');
}

const bare = 'setup bare';
const comparator = after(bare, 'fit IC1 IC2', 'switch SA4 on', 'switch SA6 on');
const generator = after(comparator, 'plug generator', 'generator on', 'power on');
const numberCx = after(generator, 'switch SA6 off', 'switch SA5 on');
const decoder = after(numberCx, 'install IC3');
const busDriver = after(decoder, 'install IC4');
const waitGates = after(busDriver, 'install IC7 IC5');
const waitFlipFlop = after(waitGates, 'install IC6');
const controlPort = after(waitFlipFlop, 'install IC12');
const monoflops = after(controlPort, 'install IC11');
const clocks = after(monoflops, 'install IC13 IC10');
const driveA = after(clocks, 'install IC16', 'drive A connect');
const diskette = after(driveA, 'disk A blank');
const index = after(diskette, 'install IC14');
const controller = after(index, 'plug display', 'install IC8');
const stepper = after(
  controller,
  'install IC15',
  'ground MP.M',
  'unground MP.M',
  'address 00C4',
  'data 01',
  'tap IOW',
  'wait 4s',
);
const computer = after('setup computer', 'drive B disconnect');

export const BENCHES = {
  bare,
  comparator,
  generator,
  numberCx,
  decoder,
  busDriver,
  waitGates,
  waitFlipFlop,
  controlPort,
  monoflops,
  clocks,
  driveA,
  diskette,
  index,
  controller,
  stepper,
  computer,
} as const;
