// The recipes, by the manual's numbers. No simulator is imported here, so the page can use them.
import { INTRQ_AND_COMMAND, INTRQ_AND_STATUS, READ_REQUEST, WRITE_REQUEST } from './handshakes';
import { CONTROL_PORT, WAIT_CYCLE, WAIT_GATES } from './ports';
import { SEPARATOR } from './separator';

export const FIGURES = {
  '26': CONTROL_PORT,
  '29': WRITE_REQUEST,
  '30': READ_REQUEST,
  '31a': INTRQ_AND_COMMAND,
  '31b': INTRQ_AND_STATUS,
  '32': WAIT_GATES,
  '33': WAIT_CYCLE,
  '39': SEPARATOR,
} as const;

export type FigureName = keyof typeof FIGURES;
