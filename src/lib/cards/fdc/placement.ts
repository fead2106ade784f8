// Where the parts sit on the card 4.7, seen from the component side. The original drawing is lost:
// this is a reconstruction that keeps each block of the circuit together and leaves room for
// packages larger than life. Positions are centres, in mm from the top left corner.
import { type IcName, type JumperName, TEST_POINTS } from './names';

export type Position = readonly [x: number, y: number];

export const BOARD_SIZE = { width: 160, height: 100 } as const;

const DECODER_ROW = 9.6;
const CONTROL_ROW = 26.6;
const CONTROLLER_ROW = 45.6;
const INPUT_ROW = 64.6;
const CLOCK_ROW = 81.6;
const TEST_POINT_ROW = 94.6;

/** All lie lengthwise, with the notch on the left. */
export const IC_POSITIONS: Readonly<Record<IcName, Position>> = {
  IC1: [28.5, DECODER_ROW],
  IC2: [55, DECODER_ROW],
  IC3: [131, DECODER_ROW],
  IC4: [128.4, CONTROLLER_ROW],
  IC5: [131, INPUT_ROW],
  IC6: [100, CLOCK_ROW],
  IC7: [105.5, INPUT_ROW],
  IC8: [78.2, CONTROLLER_ROW],
  IC9: [67, INPUT_ROW],
  IC10: [75, CLOCK_ROW],
  IC11: [94, CONTROL_ROW],
  IC12: [55, CONTROL_ROW],
  IC13: [50, CLOCK_ROW],
  IC14: [46.5, INPUT_ROW],
  IC15: [28.5, CONTROLLER_ROW],
  IC16: [28.5, CONTROL_ROW],
};

/** All lie crosswise, with lead 1 at the top. */
export const PASSIVE_POSITIONS: Readonly<Record<string, Position>> = {
  R1: [71.8, DECODER_ROW],
  R2: [76, DECODER_ROW],
  R3: [80.2, DECODER_ROW],
  R4: [84.4, DECODER_ROW],
  R5: [86, INPUT_ROW],
  R6: [90.2, INPUT_ROW],
  R7: [43, CONTROLLER_ROW],
  R8: [116.2, CONTROL_ROW],
  R9: [71.8, CONTROL_ROW],
  R10: [30.8, CLOCK_ROW],
  R11: [35.2, CLOCK_ROW],
  R12: [18.6, INPUT_ROW],
  R13: [23, INPUT_ROW],
  R14: [27.4, INPUT_ROW],
  R15: [31.8, INPUT_ROW],
  C1: [135.1, CONTROL_ROW],
  C2: [140.9, CONTROL_ROW],
  C3: [123.5, CONTROL_ROW],
  C4: [129.3, CONTROL_ROW],
  C5: [77, CONTROL_ROW],
  C6: [111, CONTROL_ROW],
  C7: [77.8, INPUT_ROW],
  C8: [25.6, CLOCK_ROW],
  D1: [115.4, CLOCK_ROW],
  Q1: [19.6, CLOCK_ROW],
};

export const JUMPER_POSITIONS: Readonly<Record<JumperName, Position>> = {
  J1: [121.6, CLOCK_ROW],
  J2: [128, CLOCK_ROW],
  J3: [134.4, CLOCK_ROW],
  J4: [140.8, CLOCK_ROW],
};

/** The manual has its OFF side face the edge of the board. */
export const DIL_SWITCH_POSITION: Position = [102.2, DECODER_ROW];

export const TEST_POINT_POSITIONS: Readonly<Record<string, Position>> = Object.fromEntries(
  TEST_POINTS.map((point, index) => [point, [22.5 + index * 10.5, TEST_POINT_ROW]]),
);

export const CABLE_HEADER_POSITION: Position = [8, 50];
export const BUS_CONNECTOR_POSITION: Position = [152.7, 50];
