import { expose } from 'comlink';
import { gradeFile, unpack } from '$lib/store/files/result-intake';

const grader = { unpack, gradeFile };
export type Grader = typeof grader;

expose(grader);
