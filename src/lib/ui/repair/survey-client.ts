// Tries a defect in a worker of its own, so that neither the page nor the bench has to wait.
import { type Remote, wrap } from 'comlink';
import type { Clue } from '$lib/bench/faults/checks';
import type { Defect } from '$lib/bench/faults/defect';
import type { Symptom } from '$lib/bench/faults/symptoms';
import { cluesOf, findCase } from '$lib/course/repair/catalogue';
import type { Survey } from './survey.worker';
import SurveyWorker from './survey.worker?worker';

/** In milliseconds. A fault that makes the card oscillate slows the simulation to a crawl. */
const PATIENCE = 90_000;

async function ask<T>(question: (survey: Remote<Survey>) => Promise<T>): Promise<T> {
  const worker = new SurveyWorker();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', reject);
    timer = setTimeout(reject, PATIENCE);
  });
  try {
    return await Promise.race([question(wrap<Survey>(worker)), failure]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}

/** How FORMAT ends; null if it works. */
export async function symptomWith(defect: Defect): Promise<Symptom | null> {
  return findCase(defect)?.format ?? ask((survey) => survey.formatSymptom(defect));
}

export async function shortWayTo(defect: Defect): Promise<Clue[]> {
  return cluesOf(findCase(defect)?.way ?? (await ask((survey) => survey.proofOf(defect))));
}
