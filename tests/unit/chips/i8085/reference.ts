// A second 8085, as plain as can be: whole instructions by mnemonic, in ordinary arithmetic.
// It shares nothing with the chip model, and decodes with the assembler's table.
import { INSTRUCTIONS } from '$lib/asm';

const FLAG_BITS = { CY: 0, V: 1, P: 2, AC: 4, K: 5, Z: 6, S: 7 };
const IMMEDIATE = { ADI: 'ADD', ACI: 'ADC', SUI: 'SUB', SBI: 'SBB', ANI: 'ANA', XRI: 'XRA', ORI: 'ORA', CPI: 'CMP' }; // prettier-ignore
const PAIRS = { B: ['b', 'c'], D: ['d', 'e'], H: ['h', 'l'], PSW: ['a', 'flags'] };
const BRANCH = /^([JCR])(NZ|Z|NC|C|PO|PE|P|M|NK|K)$/;

const wrap = (value, size) => ((value % size) + size) % size;
const signed = (value, size) => (value >= size / 2 ? value - size : value);
const overflows = (value, size) => value < -size / 2 || value >= size / 2;

export class Reference {
  constructor(registers, memory = undefined) {
    Object.assign(this, registers);
    this.memory = memory;
  }

  flag(name) {
    return (this.flags >> FLAG_BITS[name]) & 1;
  }

  setFlags(values) {
    for (const name in values) {
      this.flags += (Number(values[name]) - this.flag(name)) * 2 ** FLAG_BITS[name];
    }
  }

  /** `exact` is the result for signed operands, before it is cut to a byte. */
  result(exact, others) {
    const byte = wrap(exact, 256);
    let ones = 0;
    for (let rest = byte; rest > 0; rest >>= 1) ones += rest % 2;
    this.setFlags({ S: byte > 127, Z: byte === 0, P: ones % 2 === 0 });
    this.setFlags({ V: overflows(exact, 256), K: exact < 0 });
    this.setFlags(others);
    return byte;
  }

  sum(x, y, carry) {
    const flags = { CY: x + y + carry > 255, AC: (x % 16) + (y % 16) + carry > 15 };
    return this.result(signed(x, 256) + signed(y, 256) + carry, flags);
  }

  difference(x, y, borrow) {
    const flags = { CY: x - y - borrow < 0, AC: (x % 16) - (y % 16) - borrow >= 0 };
    return this.result(signed(x, 256) - signed(y, 256) - borrow, flags);
  }

  wordSum(x, y, carry) {
    const V = overflows(signed(x, 65536) + signed(y, 65536) + carry, 65536);
    this.setFlags({ V, CY: x + y + carry > 65535 });
    return x + y + carry;
  }

  // prettier-ignore
  operate(mnemonic, y) {
    const x = this.a;
    const logic = (byte, AC) => this.result(signed(byte, 256), { CY: 0, AC });
    switch (mnemonic) {
      case 'ADD': return (this.a = this.sum(x, y, 0));
      case 'ADC': return (this.a = this.sum(x, y, this.flag('CY')));
      case 'SUB': return (this.a = this.difference(x, y, 0));
      case 'SBB': return (this.a = this.difference(x, y, this.flag('CY')));
      case 'ANA': return (this.a = logic(x & y, 1));
      case 'XRA': return (this.a = logic(x ^ y, 0));
      case 'ORA': return (this.a = logic(x | y, 0));
      case 'CMP': return this.difference(x, y, 0);
    }
  }

  decimalAdjust() {
    let correction = this.a % 16 > 9 || this.flag('AC') ? 6 : 0;
    const CY = Math.floor((this.a + correction) / 16) > 9 || this.flag('CY');
    if (CY) correction += 0x60;
    this.a = this.sum(this.a, correction, 0);
    this.setFlags({ CY });
  }

  rotate(mnemonic) {
    const left = mnemonic === 'RLC' || mnemonic === 'RAL';
    const CY = left ? Number(this.a > 127) : this.a % 2;
    const bitIn = mnemonic.endsWith('C') ? CY : this.flag('CY');
    this.setFlags({ CY, V: left && overflows(2 * signed(this.a, 256), 256) });
    this.a = left ? wrap(2 * this.a + bitIn, 256) : Math.floor(this.a / 2) + 128 * bitIn;
  }

  get(register) {
    return register === 'M' ? this.memory[this.pair('H')] : this[register.toLowerCase()];
  }

  set(register, byte) {
    if (register === 'M') this.memory[this.pair('H')] = byte;
    else this[register.toLowerCase()] = byte;
  }

  pair(name) {
    return name === 'SP' ? this.sp : 256 * this[PAIRS[name][0]] + this[PAIRS[name][1]];
  }

  setPair(name, value) {
    const word = wrap(value, 65536);
    if (name === 'SP') this.sp = word;
    else [this[PAIRS[name][0]], this[PAIRS[name][1]]] = [Math.floor(word / 256), word % 256];
    this.flags &= ~0x08;
  }

  load(address) {
    return this.memory[wrap(address, 65536)] + 256 * this.memory[wrap(address + 1, 65536)];
  }

  store(address, word) {
    this.memory[address] = word % 256;
    this.memory[wrap(address + 1, 65536)] = Math.floor(word / 256);
  }

  push(word) {
    this.setPair('SP', this.sp - 2);
    this.store(this.sp, word);
  }

  pop() {
    this.setPair('SP', this.sp + 2);
    return this.load(this.sp - 2);
  }

  call(address) {
    this.push(this.pc);
    this.pc = address;
  }

  holds(condition) {
    const flag = { PO: 'P', PE: 'P', P: 'S', M: 'S', C: 'CY', NC: 'CY' }[condition];
    const negated = ['NZ', 'NC', 'NK', 'PO', 'P'].includes(condition);
    return this.flag(flag ?? condition.at(-1)) === (negated ? 0 : 1);
  }

  /** Executes one instruction and returns its T-states. No port answers; all interrupts are masked. */
  // prettier-ignore
  step() {
    const { mnemonic, operands: [x, y], dataBytes } = INSTRUCTIONS[this.memory[this.pc]];
    const data = this.load(this.pc + 1) % 256 ** dataBytes;
    this.pc = wrap(this.pc + 1 + dataBytes, 65536);
    const inMemory = x === 'M' || y === 'M';

    if (mnemonic in IMMEDIATE) { this.operate(IMMEDIATE[mnemonic], data); return 7; }
    if (Object.values(IMMEDIATE).includes(mnemonic)) { this.operate(mnemonic, this.get(x)); return inMemory ? 7 : 4; }
    const [, kind, condition] = BRANCH.exec(mnemonic) ?? [];
    if (kind && !this.holds(condition)) return { J: 7, C: 9, R: 6 }[kind];

    switch (kind ?? mnemonic) {
      case 'J': case 'JMP': this.pc = data; return 10;
      case 'C': case 'CALL': this.call(data); return 18;
      case 'R': this.pc = this.pop(); return 12;
      case 'RET': this.pc = this.pop(); return 10;
      case 'RST': this.call(8 * Number(x)); return 12;
      case 'RSTV': if (!this.flag('V')) return 6; this.call(0x40); return 12;
      case 'PCHL': this.pc = this.pair('H'); return 6;
      case 'MOV': this.set(x, this.get(y)); return inMemory ? 7 : 4;
      case 'MVI': this.set(x, data); return inMemory ? 10 : 7;
      case 'LXI': this.setPair(x, data); return 10;
      case 'LDA': this.a = this.memory[data]; return 13;
      case 'STA': this.memory[data] = this.a; return 13;
      case 'LDAX': this.a = this.memory[this.pair(x)]; return 7;
      case 'STAX': this.memory[this.pair(x)] = this.a; return 7;
      case 'LHLD': this.setPair('H', this.load(data)); return 16;
      case 'SHLD': this.store(data, this.pair('H')); return 16;
      case 'LHLX': this.setPair('H', this.load(this.pair('D'))); return 10;
      case 'SHLX': this.store(this.pair('D'), this.pair('H')); return 10;
      case 'LDHI': this.setPair('D', this.pair('H') + data); return 10;
      case 'LDSI': this.setPair('D', this.sp + data); return 10;
      case 'XCHG': [this.d, this.e, this.h, this.l] = [this.h, this.l, this.d, this.e]; return 4;
      case 'PUSH': this.push(this.pair(x)); return 12;
      case 'POP': this.setPair(x, this.pop()); return 10;
      case 'XTHL': { const top = this.pop(); this.push(this.pair('H')); this.setPair('H', top); return 16; }
      case 'SPHL': this.sp = this.pair('H'); return 6;
      case 'INR': case 'DCR': {
        const CY = this.flag('CY');
        this.set(x, mnemonic === 'INR' ? this.sum(this.get(x), 1, 0) : this.difference(this.get(x), 1, 0));
        this.setFlags({ CY });
        return inMemory ? 10 : 4;
      }
      case 'INX': this.setPair(x, this.pair(x) + 1); this.setFlags({ K: this.pair(x) === 0 }); return 6;
      case 'DCX': this.setFlags({ K: this.pair(x) === 0 }); this.setPair(x, this.pair(x) - 1); return 6;
      case 'DAD': this.setPair('H', this.wordSum(this.pair('H'), this.pair(x), 0)); return 10;
      case 'RDEL': this.setPair('D', this.wordSum(this.pair('D'), this.pair('D'), this.flag('CY'))); return 10;
      case 'DSUB': {
        const difference = this.pair('H') - this.pair('B');
        this.difference(this.h, this.b, Number(this.l < this.c));
        this.setPair('H', difference);
        this.setFlags({ Z: difference === 0 });
        return 10;
      }
      case 'ARHL': this.setFlags({ CY: this.l % 2 }); this.setPair('H', Math.floor(signed(this.pair('H'), 65536) / 2)); return 7;
      case 'RLC': case 'RRC': case 'RAL': case 'RAR': this.rotate(mnemonic); return 4;
      case 'DAA': this.decimalAdjust(); return 4;
      case 'CMA': this.a = 255 - this.a; return 4;
      case 'STC': this.setFlags({ CY: 1 }); return 4;
      case 'CMC': this.setFlags({ CY: !this.flag('CY') }); return 4;
      case 'IN': this.a = 0xff; return 10;
      case 'OUT': return 10;
      case 'RIM': this.a = 0x07; return 4;
      case 'NOP': case 'EI': case 'DI': case 'SIM': return 4;
      case 'HLT': return 5;
    }
    throw new Error(`The reference lacks ${mnemonic}`);
  }
}
