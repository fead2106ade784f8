/** A sentence for the person who brought a file, in both of the course's languages. */
export interface Remark {
  readonly de: string;
  readonly en: string;
}
