/** How far the surface view has zoomed in: to a track, to one of its fields, to one of its bytes. */
export class Zoom {
  /** The cylinder, the field's place in the track and the byte's in the field, as far as chosen. */
  path = $state.raw<readonly number[]>([]);

  into(index: number): void {
    this.path = [...this.path, index];
  }

  outTo(depth: number): void {
    this.path = this.path.slice(0, depth);
  }

  /** To a neighbour at the same depth. */
  step(by: number): void {
    this.path = this.path.with(-1, this.path.at(-1)! + by);
  }

  /** Backs out of what is no longer there. `counts` says how many there are at each depth. */
  keepWithin(counts: readonly number[]): void {
    const lost = this.path.findIndex((index, depth) => index >= counts[depth]);
    if (lost >= 0) this.outTo(lost);
  }
}
