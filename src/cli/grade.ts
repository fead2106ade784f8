import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { BenchError } from '$lib/bench/bench-error';
import { columnsOf } from '$lib/course/class/columns';
import { csvOf } from '$lib/course/class/csv';
import type { Graded } from '$lib/course/class/grades';
import { rosterOf } from '$lib/course/class/roster';
import { printable } from '$lib/course/class/words';
import { inLanguage, type Language, LANGUAGES } from '$lib/course/text';
import { FILE_LIMIT } from '$lib/store/files/json-file';
import { gradeFile, type Refused, unpack } from '$lib/store/files/result-intake';
import { isClutter } from '$lib/store/files/result-names';
import { explained, readFile, writeFile } from './files';
import { mistakeLines, tableLines } from './grade-output';
import { reporting } from './reporting';
import { EXIT } from './run';

interface Options {
  readonly csv?: string;
  readonly language: Language;
  readonly tasks?: boolean;
}

/** Links to folders are not followed, since they may lead in a circle. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : [path];
    })
    .sort();
}

function orRefused<T>(work: () => T[]): (T | Refused)[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof BenchError) return [{ refusal: error.remark }];
    throw error;
  }
}

function gradeOne(name: string): (Graded | Refused)[] {
  return orRefused(() =>
    unpack({ name, bytes: readFile(name, FILE_LIMIT) }).map((file) =>
      'refusal' in file ? file : gradeFile(file),
    ),
  );
}

function gradeAll(path: string, csv?: string): (Graded | Refused)[] {
  return orRefused(() => {
    if (!explained(`read ${path}`, () => statSync(path)).isDirectory()) return gradeOne(path);
    // The CSV of an earlier run may lie among the results.
    const files = explained(`read ${path}`, () => filesIn(path)).filter(
      (file) => !csv || resolve(file) !== resolve(csv),
    );
    if (files.length === 0) throw new BenchError(`${path}: The folder is empty.`);
    return files.flatMap(gradeOne);
  });
}

function gradeClass(paths: string[], options: Options): void {
  const { csv, language } = options;
  const warn = (message: string): void => console.error(`mfa-lab: ${printable(message)}`);
  if (csv && /\.(json|zip)$/i.test(csv)) {
    throw new BenchError('--csv names the file to write, which must not end in .json or .zip');
  }
  const outcomes = paths.flatMap((path) => gradeAll(path, csv));
  for (const { refusal } of outcomes.filter((outcome) => 'refusal' in outcome)) {
    warn(inLanguage(refusal, language));
    process.exitCode = EXIT.wrongInput;
  }
  const { learners, remarks } = rosterOf(outcomes.filter((outcome) => 'uid' in outcome));
  if (learners.length === 0) return;
  for (const remark of remarks) warn(inLanguage(remark, language));
  for (const learner of learners) {
    for (const remark of learner.remarks) warn(`${learner.name}: ${inLanguage(remark, language)}`);
  }
  const columns = columnsOf(learners);
  const lines = [tableLines, mistakeLines].flatMap((of) => of(learners, columns, options));
  console.log(lines.map(printable).join('\n'));
  if (csv) writeFile(csv, csvOf(learners, columns, options));
}

export function addGradeCommand(program: Command): void {
  program
    .command('grade')
    .description("compute a class's marks from its result files")
    .argument('<file-or-folder...>', 'result files, zip files of them, or folders')
    .option('--csv <file>', 'also write the table for a spreadsheet')
    .addOption(new Option('--language <language>').choices(LANGUAGES).default('en'))
    .option('--tasks', 'list each task as well as each sheet')
    .action(reporting(gradeClass));
}
