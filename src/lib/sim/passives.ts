// What an ohmmeter, or a chip's timing pins, find between nets.
import type { Circuit } from './circuit';
import type { Net } from './net';

interface Branch {
  readonly value: number;
  readonly far: Net;
}

function branches(circuit: Circuit, net: Net, quantity: 'ohms' | 'farads'): Branch[] {
  return circuit.parts.flatMap((part) => {
    const value = part.type[quantity] && (part.value ?? part.type[quantity]);
    if (value === undefined || !part.present) return [];
    const [first, second] = [circuit.netAt(part.firstNode), circuit.netAt(part.firstNode + 1)];
    if (first === second || (first !== net && second !== net)) return [];
    return [{ value, far: first === net ? second : first }];
  });
}

function inParallel(resistors: Branch[]): number {
  return 1 / resistors.reduce((siemens, { value }) => siemens + 1 / value, 0);
}

export function ohmsToSupply(circuit: Circuit, net: Net): number {
  return inParallel(branches(circuit, net, 'ohms').filter(({ far }) => (far.rail ?? 0) > 0));
}

export function faradsBetween(circuit: Circuit, first: Net, second: Net): number {
  return branches(circuit, first, 'farads')
    .filter(({ far }) => far === second)
    .reduce((sum, { value }) => sum + value, 0);
}

/** The path of least resistance, with resistors side by side taken together. */
export function ohmsBetween(circuit: Circuit, first: Net, second: Net): number {
  const distance = new Map<Net, number>([[first, 0]]);
  const pending = [first];
  for (const net of pending) {
    const resistors = branches(circuit, net, 'ohms');
    for (const { far } of resistors) {
      const ohms = distance.get(net)! + inParallel(resistors.filter((other) => other.far === far));
      if (ohms >= (distance.get(far) ?? Infinity)) continue;
      distance.set(far, ohms);
      pending.push(far);
    }
  }
  return distance.get(second) ?? Infinity;
}
