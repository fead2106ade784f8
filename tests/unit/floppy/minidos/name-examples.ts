// The rules of section 7.6.2, for the firmware and the TypeScript side alike.
export const VALID_NAMES = ['T', '1', 'test.1', 'FILENAME', 'FILENAME.ERW', '02013204.332'];
export const INVALID_NAMES = [
  '',
  'IN-OUT.MFA',
  'IN+OUT.CPU',
  'NINECHARS',
  'SEHRLANGERNAME',
  'PROGRAMM.ASEMBLER',
  'UNTERPROGRAMM.ABC',
  '.BFZ',
  'TESTFILE.',
  'TEST.TEIL',
  'A.B.C',
  'A:',
];
