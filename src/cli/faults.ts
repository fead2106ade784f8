import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Case } from '$lib/bench/faults/case';
import { actionOf } from '$lib/bench/faults/defect';
import {
  CANDIDATES,
  catalogueOf,
  examine,
  formatSymptom,
  Inspector,
} from '$lib/bench/faults/survey';
import { type Symptom, SYMPTOMS } from '$lib/bench/faults/symptoms';
import { CASES, findCase, levelOf, LEVELS, twinsOf } from '$lib/course/repair/catalogue';
import { sampleOf } from '$lib/course/repair/draw';
import { casesFor, exerciseAt, queryForOwn } from '$lib/course/repair/exercise';
import { writeFile } from './files';
import { reporting } from './reporting';
import { EXIT } from './run';

const LEAST_DISTINCT = 200;

function count(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

function list(options: { level?: string; symptom?: Symptom }): void {
  const level = LEVELS.find((known) => String(known) === options.level);
  for (const { defect, format, load } of casesFor({ level, symptom: options.symptom }).cases) {
    console.log([levelOf(defect), format.padEnd(9), (load ?? '-').padEnd(9), defect].join('  '));
  }
}

function check({ sample, seed }: { sample?: number; seed: string }): void {
  const inspector = new Inspector();
  const cases = sample ? sampleOf(CASES, seed, sample) : CASES;
  const failed = cases.filter((known) => {
    const objections = inspector.objections(known);
    console.log(`${known.defect}: ${objections.join('; ') || `${known.format}, cured`}`);
    return objections.length > 0;
  });
  const distinct = new Set(CASES.map(({ signs }) => signs)).size;
  console.log(`${cases.length - failed.length} of ${cases.length} faults hold.`);
  console.log(`The catalogue has ${CASES.length}, of which measuring tells ${distinct} apart.`);
  if (failed.length > 0 || distinct < LEAST_DISTINCT) process.exitCode = EXIT.failed;
}

function link(defect: string, { complaint }: { complaint?: string }): void {
  actionOf(defect);
  const symptom = findCase(defect)?.format ?? formatSymptom(defect);
  if (symptom) return console.log(`repair/?${queryForOwn({ defect, symptom, complaint })}`);
  console.error('mfa-lab: FORMAT works in spite of this fault, so no repair could be proved.');
  process.exitCode = EXIT.failed;
}

function reveal(address: string): void {
  const exercise = exerciseAt(new URLSearchParams(address.replace(/^[^?]*\?|#.*/g, '')));
  if (exercise) return console.log(twinsOf(exercise.defect).join('\n'));
  console.error('mfa-lab: This link names no exercise.');
  process.exitCode = EXIT.wrongInput;
}

function survey(file: string): void {
  const examinations = CANDIDATES.flatMap((defect) => {
    const examination = examine(defect);
    console.log(`${defect}: ${examination?.format ?? 'no symptom, dropped'}`);
    return examination ?? [];
  });
  const lines = catalogueOf(examinations).map((known: Case) => JSON.stringify(known));
  writeFile(file, new TextEncoder().encode(`[\n${lines.join(',\n')}\n]\n`));
}

export function addFaultCommands(program: Command): void {
  const faults = program.command('faults').description('work with the fault-finding exercises');
  faults
    .command('list')
    .description('list the faults: level, how FORMAT and LOAD end, and the script line')
    .addOption(new Option('--level <level>').choices(LEVELS.map(String)))
    .addOption(new Option('--symptom <symptom>').choices(SYMPTOMS))
    .action(reporting(list));
  faults
    .command('check')
    .description('simulate each fault: its symptom, its signs and its repair')
    .option('--sample <count>', 'only so many', count)
    .option('--seed <seed>', 'which ones', '1')
    .action(reporting(check));
  faults
    .command('link')
    .description('try a fault, and print the link to an exercise with it')
    .argument('<line>', 'such as "fault open IC2.6"')
    .option('--complaint <text>', "the customer's words")
    .action(reporting(link));
  faults
    .command('reveal')
    .description("print an exercise's fault, and those that measure alike")
    .argument('<link>')
    .action(reporting(reveal));
  faults
    .command('survey')
    .description('try every fault of the netlist, and write the catalogue anew')
    .argument('<file>', 'content/fdc/faults/catalogue.json')
    .action(reporting(survey));
}
