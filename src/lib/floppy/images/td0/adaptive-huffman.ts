/** When the root gets this heavy, all weights are halved. */
const HEAVIEST = 0x8000;

interface Node {
  weight: number;
  /** Null for a branch. */
  readonly symbol: number | null;
  /** The rank of a branch's child for bit 0. The child for bit 1 has the next. */
  readonly firstChild: number;
}

/**
 * A Huffman tree that follows the symbols' counts, as packer and unpacker both keep it. Its nodes
 * are ranked by weight, with siblings side by side and the root last.
 */
export class AdaptiveHuffman {
  private nodes: Node[] = [];
  /** For each rank, that of its parent. */
  private readonly parents: number[] = [];

  constructor(symbols: number) {
    this.build(Array.from({ length: symbols }, (_, symbol) => leaf(symbol, 1)));
  }

  /** Follows bits from the root to a symbol, and counts it. */
  decode(nextBit: () => number): number {
    let rank = this.root;
    for (;;) {
      const { symbol, firstChild } = this.nodes[rank];
      if (symbol !== null) {
        this.count(this.nodes[this.root].weight < HEAVIEST ? rank : this.halve(symbol));
        return symbol;
      }
      rank = firstChild + nextBit();
    }
  }

  private get root(): number {
    return this.nodes.length - 1;
  }

  /** A node that gains weight changes places with the last of those that it now outweighs. */
  private count(leafRank: number): void {
    const { nodes, root } = this;
    for (let rank = leafRank; rank !== root;) {
      const node = nodes[rank];
      node.weight++;
      let last = rank;
      while (last + 1 < root && nodes[last + 1].weight < node.weight) last++;
      this.place(nodes[last], rank);
      this.place(node, last);
      rank = this.parents[last];
    }
    nodes[root].weight++;
  }

  /** Returns the new rank of the symbol. */
  private halve(wanted: number): number {
    this.build(
      this.nodes.flatMap(({ symbol, weight }) =>
        symbol === null ? [] : [leaf(symbol, Math.ceil(weight / 2))],
      ),
    );
    return this.nodes.findIndex(({ symbol }) => symbol === wanted);
  }

  /** Joins the nodes pair by pair. A new branch ranks after all that weigh no more. */
  private build(leaves: Node[]): void {
    const nodes = (this.nodes = leaves);
    for (let firstChild = 0; firstChild + 1 < nodes.length; firstChild += 2) {
      const weight = nodes[firstChild].weight + nodes[firstChild + 1].weight;
      const rank = nodes.findLastIndex((node) => node.weight <= weight) + 1;
      nodes.splice(rank, 0, { weight, symbol: null, firstChild });
    }
    nodes.forEach((node, rank) => this.place(node, rank));
  }

  private place(node: Node, rank: number): void {
    this.nodes[rank] = node;
    if (node.symbol !== null) return;
    this.parents[node.firstChild] = rank;
    this.parents[node.firstChild + 1] = rank;
  }
}

function leaf(symbol: number, weight: number): Node {
  return { weight, symbol, firstChild: -1 };
}
