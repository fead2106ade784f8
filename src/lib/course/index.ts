// What a worksheet.ts imports.
export { address, byte, port, upperDigit } from './answers/hexadecimal';
export { integer, quantity } from './answers/numbers';
export { bit, chipType, choice, level } from './answers/options';
export { done, predict, program } from './cells';
export { displayByte, meterVolts, probeLevel, stopwatchSeconds } from './measurements';
export { scopeReading } from './scope-readings';
export type { Text } from './text';
export type { Cell, Condition, ListTask, Stage, TableTask, Task, Worksheet } from './worksheet';
