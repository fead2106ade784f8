import { crystal } from '$lib/chips/crystal';
import { capacitor, diode, resistor } from '$lib/chips/passives';
import type { ChipType } from '$lib/sim/chip';

/** Everything that is soldered in. */
export const FDC_PASSIVES: Readonly<Record<string, ChipType>> = {
  R1: resistor(4.7e3),
  R2: resistor(4.7e3),
  R3: resistor(4.7e3),
  R4: resistor(4.7e3),
  R5: resistor(10e3),
  R6: resistor(10e3),
  R7: resistor(10e3),
  R8: resistor(150e3),
  R9: resistor(56e3),
  R10: resistor(330),
  R11: resistor(330),
  R12: resistor(220),
  R13: resistor(220),
  R14: resistor(220),
  R15: resistor(220),
  C1: capacitor(1e-6),
  C2: capacitor(1e-9),
  C3: capacitor(1e-6),
  C4: capacitor(1e-9),
  C5: capacitor(15e-6),
  C6: capacitor(47e-6),
  C7: capacitor(1e-9),
  C8: capacitor(27e-12),
  D1: diode,
  Q1: crystal(4e6),
};
