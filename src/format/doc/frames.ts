import type { Doc } from "./doc.js";

/** The bits of the one small integer that says how content is printed or measured. */
export enum Mode {
  Flat = 0,
  Broken = 1,
  /** Measuring goes on after a line break. */
  AllLines = 2,
  /** While measuring, text may run over the end of the line. */
  Overflow = 4,
  /** One level of indentation. The level takes all the higher bits. */
  Indent = 8,
}

export function indentLevel(mode: number): number {
  return mode >> 3;
}

/** A stack of lists that are partly done, as parallel arrays. */
export class Frames {
  readonly lists: (readonly Doc[])[] = [];
  /** The next item of each list. */
  readonly positions: number[] = [];
  readonly modes: number[] = [];
  size = 0;

  push(list: readonly Doc[], position: number, mode: number): void {
    const at = this.size++;
    this.lists[at] = list;
    this.positions[at] = position;
    this.modes[at] = mode;
  }
}
