/** The 8085's 256 opcodes. The assembler and the disassembler both read this table. */

export interface Instruction {
  readonly opcode: number;
  readonly mnemonic: string;
  /** The operands that are part of the opcode: registers, a pair, or the number of a restart. */
  readonly operands: readonly string[];
  /** Bytes that follow the opcode, low byte first. They are the last operand. */
  readonly dataBytes: 0 | 1 | 2;
  /** False for the ten opcodes that Intel's data sheet leaves out. */
  readonly documented: boolean;
}

const REGISTERS = ['B', 'C', 'D', 'E', 'H', 'L', 'M', 'A'];
const PAIRS = ['B', 'D', 'H', 'SP'];
const STACK_PAIRS = ['B', 'D', 'H', 'PSW'];
const CONDITIONS = ['NZ', 'Z', 'NC', 'C', 'PO', 'PE', 'P', 'M'];
const ALU_WITH_REGISTER = ['ADD', 'ADC', 'SUB', 'SBB', 'ANA', 'XRA', 'ORA', 'CMP'];
const ALU_WITH_DATA = ['ADI', 'ACI', 'SUI', 'SBI', 'ANI', 'XRI', 'ORI', 'CPI'];
const ON_ACCUMULATOR = ['RLC', 'RRC', 'RAL', 'RAR', 'DAA', 'CMA', 'STC', 'CMC'];

/** An opcode and its written form, in which `d8` and `d16` stand for the data. */
type Row = readonly [opcode: number, form: string];

/** Rows for a choice that is coded in bits 3-5. */
const inBits3to5 = (base: number, choices: string[], form: (choice: string) => string): Row[] =>
  choices.map((choice, code) => [base | (code << 3), form(choice)]);

/** Rows for a register pair, which is coded in bits 4-5. */
const forPairs = (base: number, pairs: string[], form: (pair: string) => string): Row[] =>
  pairs.map((pair, code) => [base | (code << 4), form(pair)]);

/** Rows for each source register, which is coded in bits 0-2. */
const forSources = ([base, form]: Row): Row[] =>
  REGISTERS.map((source, code) => [base | code, form + source]);

const DOCUMENTED: Row[] = [
  ...inBits3to5(0x40, REGISTERS, (target) => `MOV ${target},`)
    .flatMap(forSources)
    .filter(([, form]) => form !== 'MOV M,M'),
  ...inBits3to5(0x80, ALU_WITH_REGISTER, (operation) => `${operation} `).flatMap(forSources),
  ...inBits3to5(0xc6, ALU_WITH_DATA, (operation) => `${operation} d8`),
  ...inBits3to5(0x07, ON_ACCUMULATOR, (operation) => operation),
  ...inBits3to5(0x04, REGISTERS, (register) => `INR ${register}`),
  ...inBits3to5(0x05, REGISTERS, (register) => `DCR ${register}`),
  ...inBits3to5(0x06, REGISTERS, (register) => `MVI ${register},d8`),
  ...inBits3to5(0xc0, CONDITIONS, (condition) => `R${condition}`),
  ...inBits3to5(0xc2, CONDITIONS, (condition) => `J${condition} d16`),
  ...inBits3to5(0xc4, CONDITIONS, (condition) => `C${condition} d16`),
  ...inBits3to5(0xc7, [...'01234567'], (restart) => `RST ${restart}`),
  ...forPairs(0x01, PAIRS, (pair) => `LXI ${pair},d16`),
  ...forPairs(0x03, PAIRS, (pair) => `INX ${pair}`),
  ...forPairs(0x09, PAIRS, (pair) => `DAD ${pair}`),
  ...forPairs(0x0b, PAIRS, (pair) => `DCX ${pair}`),
  ...forPairs(0x02, ['B', 'D'], (pair) => `STAX ${pair}`),
  ...forPairs(0x0a, ['B', 'D'], (pair) => `LDAX ${pair}`),
  ...forPairs(0xc1, STACK_PAIRS, (pair) => `POP ${pair}`),
  ...forPairs(0xc5, STACK_PAIRS, (pair) => `PUSH ${pair}`),
  [0x00, 'NOP'],
  [0x20, 'RIM'],
  [0x22, 'SHLD d16'],
  [0x2a, 'LHLD d16'],
  [0x30, 'SIM'],
  [0x32, 'STA d16'],
  [0x3a, 'LDA d16'],
  [0x76, 'HLT'],
  [0xc3, 'JMP d16'],
  [0xc9, 'RET'],
  [0xcd, 'CALL d16'],
  [0xd3, 'OUT d8'],
  [0xdb, 'IN d8'],
  [0xe3, 'XTHL'],
  [0xe9, 'PCHL'],
  [0xeb, 'XCHG'],
  [0xf3, 'DI'],
  [0xf9, 'SPHL'],
  [0xfb, 'EI'],
];

const UNDOCUMENTED: Row[] = [
  [0x08, 'DSUB'],
  [0x10, 'ARHL'],
  [0x18, 'RDEL'],
  [0x28, 'LDHI d8'],
  [0x38, 'LDSI d8'],
  [0xcb, 'RSTV'],
  [0xd9, 'SHLX'],
  [0xdd, 'JNK d16'],
  [0xed, 'LHLX'],
  [0xfd, 'JK d16'],
];

function toInstruction([opcode, form]: Row, documented: boolean): Instruction {
  const [mnemonic, ...operands] = form.split(/[ ,]/);
  const dataBytes = form.endsWith('d16') ? 2 : form.endsWith('d8') ? 1 : 0;
  if (dataBytes > 0) operands.pop();
  return { opcode, mnemonic, operands, dataBytes, documented };
}

/** Indexed by opcode. */
export const INSTRUCTIONS: readonly Instruction[] = [
  ...DOCUMENTED.map((row) => toInstruction(row, true)),
  ...UNDOCUMENTED.map((row) => toInstruction(row, false)),
].sort((a, b) => a.opcode - b.opcode);

export const REGISTER_NAMES: ReadonlySet<string> = new Set([...REGISTERS, 'SP', 'PSW']);

const byMnemonic = new Map<string, Instruction[]>();
for (const instruction of INSTRUCTIONS) {
  byMnemonic.set(instruction.mnemonic, [...formsOf(instruction.mnemonic), instruction]);
}

/** Every instruction with this mnemonic. They all have the same length. */
export function formsOf(mnemonic: string): readonly Instruction[] {
  return byMnemonic.get(mnemonic) ?? [];
}
