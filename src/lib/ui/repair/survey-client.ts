// Tries a defect in a worker of its own, so that neither the page nor the bench has to wait.
import { type Remote, wrap } from 'comlink';
import type { Clue } from '$lib/bench/faults/checks';
import type { Defect } from '$lib/bench/faults/defect';
import type { Symptom } from '$lib/bench/faults/symptoms';
import { cluesOf, findCase } from '$lib/course/repair/catalogue';
import type { Survey } from './survey.worker';
import SurveyWorker from './survey.worker?worker';

async function ask<T>(question: (survey: Remote<Survey>) => Promise<T>): Promise<T> {
  const worker = new SurveyWorker();
  const failure = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  try {
    return await Promise.race([question(wrap<Survey>(worker)), failure]);
  } finally {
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
