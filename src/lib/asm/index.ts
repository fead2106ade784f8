export { assemble, type AssembleOptions, type Assembly, type ListingLine } from './assembler';
export { AssemblyError, type Diagnostic, type DiagnosticCode } from './diagnostics';
export { check, type Checked, type Complaint } from './check';
export { disassemble, type DisassembledLine } from './disassembler';
export { flatten, type Segment } from './image';
export { INSTRUCTIONS, type Instruction } from './instruction-set';
export { MAX_SOURCE_LENGTH } from './source';
