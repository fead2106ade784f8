import type { Defect } from './defect';
import type { Symptom } from './symptoms';

/** What the survey found out about one defect. The catalogue is a list of these. */
export interface Case {
  readonly defect: Defect;
  /** How FORMAT ends. */
  readonly format: Symptom;
  /** How loading a file from a good diskette ends; tried only where FORMAT gets as far as writing. */
  readonly load: Symptom | null;
  /** A checksum of its signs. Measuring cannot tell apart two defects that share it. */
  readonly signs: string;
  /** A short way to it: each check's key, the reading of a sound machine and that of this one. */
  readonly way: readonly (readonly [check: string, sound: string, found: string])[];
}
