import { createContext } from 'svelte';
import { Assignments } from './assignment/assignments.svelte';
import { Announcer } from './access/announcer.svelte';
import { BenchClient } from './bench/bench-client.svelte';
import { BenchKeeper } from './bench/bench-keeper';
import { Hands } from './bench/hands.svelte';
import { Programs } from './editor/programs.svelte';
import { Progress } from './progress.svelte';
import { Storage } from './storage.svelte';
import { Learners } from './work/learners.svelte';

/** All that outlives a page. */
export class Lab {
  readonly storage = new Storage();
  readonly learners = new Learners(this.storage);
  readonly progress = new Progress(this.storage);
  readonly assignments = new Assignments(this.storage);
  readonly programs = new Programs(this.storage);
  readonly bench = new BenchClient();
  readonly keeper = new BenchKeeper(this.bench, this.storage);
  readonly announcer = new Announcer();
  readonly hands = new Hands(this.bench);
}

export const [useLab, provideLab] = createContext<Lab>();
