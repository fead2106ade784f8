import type { Circuit } from '$lib/sim/circuit';

export type AnalyserReading = Record<string, never>;
export type AnalyserSnapshot = Record<string, never>;

export class Analyser {
  constructor(readonly circuit: Circuit) {}

  read(): AnalyserReading {
    return {};
  }

  save(): AnalyserSnapshot {
    return {};
  }

  restore(snapshot: AnalyserSnapshot | undefined): void {
    void snapshot;
  }
}
