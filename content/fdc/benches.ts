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
// From here on the drive is empty: a bench suits a sheet only if it has all that the start has,
// and a learner may take the diskette out at any time.
const SELECT_A = ['address 00C4', 'data 01', 'tap IOW'];
const driveASelected = after(driveA, ...SELECT_A);
const index = after(driveA, 'install IC14');
const controller = after(index, 'plug display', 'install IC8');
const stepper = after(
  controller,
  'install IC15',
  'ground MP.M',
  'unground MP.M',
  ...SELECT_A,
  'wait 4s',
);
const track5 = after(stepper, 'address 00C0', 'data 50', ...Array(5).fill('tap IOW'), 'wait 100ms');
const computer = after('setup computer', 'drive B disconnect');
const monitor = after(computer, 'power on', 'wait 100ms', 'type " "', 'until "KMD >"');
const miniDos = after(monitor, 'type "F\\r"', 'until "BUCHSTABE EINGEBEN: "');
const formatAsksForDrive = after(miniDos, 'type "F\\r"', 'until "BUCHSTABE EINGEBEN: "');
const formatAsksForDiskette = after(formatAsksForDrive, 'type "A\\r"', 'until "DANN <SPACE>"');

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
  driveASelected,
  index,
  controller,
  stepper,
  track5,
  computer,
  miniDos,
  formatAsksForDrive,
  formatAsksForDiskette,
} as const;
