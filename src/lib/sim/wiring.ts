import { Net } from './net';
import type { Scheduler } from './scheduler';

/** How the points of a circuit are connected at one moment. */
export interface Wiring {
  /** Each entry lists points that are joined. */
  readonly joins: Iterable<readonly string[]>;
  /** Points that a supply or a ground lead holds at a voltage. In a short the one nearest 0 V wins. */
  readonly rails: Iterable<readonly [point: string, volts: number]>;
  /** Points that are cut off from everything they would be joined to. */
  readonly cuts?: ReadonlySet<string>;
  /** Parts that are not there, or do nothing. */
  readonly absent?: ReadonlySet<string>;
  /** Ohms or farads for resistors and capacitors that have another value than their type's. */
  readonly values?: Readonly<Partial<Record<string, number>>>;
}

/** Gives each node its net. */
export function formNets(
  scheduler: Scheduler,
  nodeCount: number,
  nodeOf: (point: string) => number,
  wiring: Wiring,
): Net[] {
  const parent = Array.from({ length: nodeCount }, (_, node) => node);
  const root = (node: number): number =>
    parent[node] === node ? node : (parent[node] = root(parent[node]));

  for (const points of wiring.joins) {
    const nodes = points.filter((point) => !wiring.cuts?.has(point)).map(nodeOf);
    for (const node of nodes) parent[root(node)] = root(nodes[0]);
  }

  const nets: Net[] = [];
  const netOfNode = parent.map((_, node) => (nets[root(node)] ??= new Net(scheduler)));
  for (const [point, volts] of wiring.rails) {
    const net = netOfNode[nodeOf(point)];
    if (net.rail === null || Math.abs(volts) < Math.abs(net.rail)) net.rail = volts;
  }
  return netOfNode;
}
