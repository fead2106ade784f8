import type { Input } from '$lib/sim/input';
import type { Net } from '$lib/sim/net';

/** Whether it has so many outputs and inputs, and no instrument or rail. */
export function isPrivate(net: Net, outputs: number, inputs: number): boolean {
  const unwatched = net.observers.length === 0 && net.rail === null;
  return unwatched && net.outputCount === outputs && net.inputs.length === inputs;
}

export function isOnlyFor(net: Net, input: Input, outputs: number): boolean {
  return isPrivate(net, outputs, 1) && net.inputs[0] === input;
}
