import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addDiskCommands } from './disk';
import { addFaultCommands } from './faults';
import { addGradeCommand } from './grade';
import { EXIT, runScripts } from './run';
import { addScormCommand } from './scorm/command';
import { addServeCommand, withDefaultCommand } from './serve';

// npm starts scripts in the project's root; paths are meant from where the user stood.
if (/^(mfa-lab|scorm)$/.test(process.env.npm_lifecycle_event ?? ''))
  process.chdir(process.env.INIT_CWD ?? '.');

const program = new Command('mfa-lab')
  .description(description)
  .version(version)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? EXIT.held : EXIT.wrongInput));

addServeCommand(program);

program
  .command('run')
  .description('run bench scripts, each on a bench of its own')
  .argument('<file...>', 'the scripts')
  .option('--no-shortcuts', 'simulate every clock edge and bus cycle (slow, same results)')
  .action((files: string[], options: { shortcuts: boolean }) => {
    process.exitCode = runScripts(files, options);
  });

addDiskCommands(program);
addFaultCommands(program);
addGradeCommand(program);
addScormCommand(program);

program.parse(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
