import { type Encoder, newEncoder } from '../recording/encoder';
import { type Framer, newFramer } from '../recording/framer';
import { ID_FIELD_BYTES } from '../recording/marks';
import type { PhaseName } from './phases';

export interface Registers {
  command: number;
  track: number;
  sector: number;
  data: number;
}

export interface State extends Registers {
  /** Where in its flow chart the command is. */
  phase: PhaseName;
  /** The status bits that commands set; the others follow the pins. */
  flags: number;
  showsType1Status: boolean;
  drq: boolean;
  intrq: boolean;
  /** The conditions of the last Force Interrupt, until the next command. */
  interruptOn: number;
  /** After an immediate interrupt nothing clears INTRQ. */
  intrqHeld: boolean;
  headLoaded: boolean;
  steppingIn: boolean;

  /** Since the search began, or since the last command ended. */
  indexPulses: number;
  /** Within the present gap or field. */
  byteCount: number;
  /** The latest ID field. */
  id: number[];

  // What the pins last said, to tell their edges.
  inReset: boolean;
  atIndex: boolean;
  wasReady: boolean;

  busReading: boolean;
  busWriting: boolean;
  /** The register that the present strobe has reached, or -1. */
  addressed: number;

  reading: boolean;
  readingSince: number;
  rclk: number;
  /** 1 once /RAW READ has pulsed in the present half period of RCLK. */
  readCell: number;
  framer: Framer;

  writing: boolean;
  /** Which of the present byte's cells is written next. */
  writeCell: number;
  encoder: Encoder;

  /** What was left of each timer, in clocks, when CLK stopped. */
  suspended: { delay: number | null; cell: number | null };
}

export const NO_REGISTER = -1;

export function initialState(): State {
  return {
    command: 0,
    track: 0,
    sector: 0,
    data: 0,
    phase: 'idle',
    flags: 0,
    showsType1Status: true,
    drq: false,
    intrq: false,
    interruptOn: 0,
    intrqHeld: false,
    headLoaded: false,
    steppingIn: false,
    indexPulses: 0,
    byteCount: 0,
    id: new Array<number>(ID_FIELD_BYTES).fill(0),
    inReset: false,
    atIndex: false,
    wasReady: false,
    busReading: false,
    busWriting: false,
    addressed: NO_REGISTER,
    reading: false,
    readingSince: 0,
    rclk: 0,
    readCell: 0,
    framer: newFramer(),
    writing: false,
    writeCell: 0,
    encoder: newEncoder(),
    suspended: { delay: null, cell: null },
  };
}
