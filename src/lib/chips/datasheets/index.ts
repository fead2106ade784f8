// The function tables, by the name of the chip's type.
import { pinNames } from '$lib/sim/chip';
import { comparison, type FunctionTable, pin, pins, rows, words } from './function-table';

function gates(units: number, inputs: string, table: string): FunctionTable {
  return { units, inputs: pins(inputs), outputs: pins('#Y'), rows: rows(table) };
}

const inverters = gates(6, '#A', 'L | H \n H | L');

export const FUNCTION_TABLES: Readonly<Record<string, FunctionTable>> = {
  '74LS00': gates(4, '#A #B', 'L L | H \n L H | H \n H L | H \n H H | L'),
  '74LS32': gates(4, '#A #B', 'L L | L \n L H | H \n H L | H \n H H | H'),
  '74LS04': inverters,
  '74LS14': inverters,
  '7406': gates(6, '#A', 'L | Z \n H | L'),
  '74LS74': {
    units: 2,
    inputs: pins('/#PRE /#CLR #CLK #D'),
    outputs: pins('#Q /#Q'),
    rows: rows(`
      L H X X | H  L
      H L X X | L  H
      L L X X | H  H
      H H ↑ H | H  L
      H H ↑ L | L  H
      H H – X | Q0 /Q0`),
  },
  '74LS85': {
    units: 1,
    inputs: [
      comparison('A : B', pinNames('A', 0, 3), pinNames('B', 0, 3)),
      ...['A>B in', 'A<B in', 'A=B in'].map(pin),
    ],
    outputs: ['A>B out', 'A<B out', 'A=B out'].map(pin),
    rows: rows(`
      > X X X | H L L
      < X X X | L H L
      = X X H | L L H
      = H L L | H L L
      = L H L | L H L
      = H H L | L L L
      = L L L | H H L`),
  },
  '74LS123': {
    units: 2,
    inputs: pins('/#CLR /#A #B'),
    outputs: pins('#Q /#Q'),
    rows: rows(`
      L X X | L     H
      H L ↑ | pulse /pulse
      H ↓ H | pulse /pulse
      ↑ L H | pulse /pulse
      H – – | Q0    /Q0`),
  },
  '74LS138': {
    units: 1,
    inputs: pins('G1 /G2A /G2B C B A'),
    outputs: pinNames('/Y', 0, 7).map(pin),
    rows: rows(`
      L X X X X X | H H H H H H H H
      X H X X X X | H H H H H H H H
      X X H X X X | H H H H H H H H
      H L L L L L | L H H H H H H H
      H L L L L H | H L H H H H H H
      H L L L H L | H H L H H H H H
      H L L L H H | H H H L H H H H
      H L L H L L | H H H H L H H H
      H L L H L H | H H H H H L H H
      H L L H H L | H H H H H H L H
      H L L H H H | H H H H H H H L`),
  },
  '74LS175': {
    units: 4,
    inputs: pins('/CLR CLK #D'),
    outputs: pins('#Q /#Q'),
    rows: rows(`
      L X X | L  H
      H ↑ H | H  L
      H ↑ L | L  H
      H – X | Q0 /Q0`),
  },
  '74LS245': {
    units: 1,
    inputs: pins('/OE DIR'),
    outputs: [words('data')],
    rows: rows(`
      L L | B→A
      L H | A→B
      H X | Z`),
  },
  FD1793: {
    units: 1,
    inputs: pins('/CS /RE /WE A1 A0'),
    outputs: [words('register')],
    rows: rows(`
      H X X X X | none
      L H H X X | none
      L L H L L | read-status
      L L H L H | read-track
      L L H H L | read-sector
      L L H H H | read-data
      L H L L L | write-command
      L H L L H | write-track
      L H L H L | write-sector
      L H L H H | write-data`),
  },
  FDC9216: {
    units: 1,
    inputs: pins('CD1 CD0'),
    outputs: [words('divisor')],
    rows: rows(`
      L L | 1
      L H | 2
      H L | 4
      H H | 8`),
  },
};
