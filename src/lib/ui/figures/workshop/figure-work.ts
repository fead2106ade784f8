import type { ListTask, Text } from '$lib/course';
import type { PlacedCell } from '$lib/course/grading';
import { useSheetWork } from '../../lesson/sheet-work.svelte';

/** The learner's work on the one task that a figure shows. `Extra` is what its cells tell the figure. */
export class FigureWork<Extra = unknown> {
  readonly work = useSheetWork();

  constructor(private readonly id: () => string) {}

  get task(): ListTask {
    return this.work.entry.sheet.tasks.find(({ id }) => id === this.id()) as ListTask;
  }

  get cells(): (PlacedCell & Extra)[] {
    return this.work.cellsOf(this.id()) as (PlacedCell & Extra)[];
  }

  get open(): (PlacedCell & Extra)[] {
    return this.cells.filter((cell) => !this.work.isRight(cell));
  }

  labelOf(cell: PlacedCell): Text {
    return this.task.items[this.cells.findIndex(({ id }) => id === cell.id)].label;
  }

  /** For a figure that asks its questions one after the other. */
  answerNext(text: string): void {
    const [next] = this.open;
    if (next) void this.work.submit(next, text);
  }
}
