/** What a teacher sets with a link. */
export interface Assignment {
  /** The query of its link. */
  readonly id: string;
  readonly title: string;
  /** The ids of sheets and of exercises. */
  readonly sheets: readonly string[];
  readonly exercises: readonly string[];
  readonly hints: boolean;
}
