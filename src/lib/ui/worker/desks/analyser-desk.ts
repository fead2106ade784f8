import { FIGURES, type FigureName } from '$lib/bench/analyser/figures';
import { type Figure, runFigure } from '$lib/bench/analyser/figures/run';
import type { Analysis } from '$lib/bench/analyser/summary';
import type { Bench } from '$lib/bench/bench';

export class AnalyserDesk {
  private readonly figures: Partial<Record<FigureName, Figure>> = {};

  constructor(private readonly shown: () => Bench) {}

  /** The last capture in full, with all that was decoded in it. */
  analysis(): Analysis | null {
    return this.shown().instruments.analyser.analysis;
  }

  /** It leaves the learner's bench alone. */
  figure(name: FigureName): Figure {
    return (this.figures[name] ??= runFigure(FIGURES[name]));
  }
}
