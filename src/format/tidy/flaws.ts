/** Stretches of a text that do not overlap, in order. The last must reach beyond its end. */
export class Flaws {
  /** The start and the end of each. */
  private readonly bounds: number[] = [];
  /** The flaw that was last asked for. Questions come nearly in order. */
  private cursor = 0;

  add(start: number, end: number): void {
    this.bounds.push(start, end);
  }

  /** The start of the first flaw that ends after `offset`. */
  next(offset: number): number {
    const { bounds } = this;
    let at = this.cursor;
    while (at > 0 && bounds[at - 1] > offset) at -= 2;
    while (bounds[at + 1] <= offset) at += 2;
    this.cursor = at;
    return bounds[at];
  }
}
