import { expose } from 'comlink';
import { runTrial } from '$lib/course/trials';

expose(runTrial);
