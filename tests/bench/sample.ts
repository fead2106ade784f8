// Takes one sample in this process, and prints its figures as the last line.
import * as endurance from './workloads/endurance';
import * as floppy from './workloads/floppy';
import * as gates from './workloads/gates';
import * as processor from './workloads/processor';

const [workload, side, argument] = process.argv.slice(2);
const figures = await { endurance, floppy, gates, processor }[workload][side](argument);
// A peer's worker would keep the process alive.
process.stdout.write(`\n${JSON.stringify(figures)}`, () => process.exit());
