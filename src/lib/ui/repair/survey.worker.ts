import { expose } from 'comlink';
import { formatSymptom, proofOf } from '$lib/bench/faults/survey';

const survey = { formatSymptom, proofOf };
export type Survey = typeof survey;

expose(survey);
