import { KEYWORDS } from "../identifiers.js";

const SOFT_KEYWORDS = ["match", "case", "type", "lazy", "_"];
const INITIAL_SLOTS = 1 << 14;
const MOST_NAMES_KEPT = 200_000;

/**
 * Every name seen so far, in any file, so that a name is allocated once and compares by pointer.
 * The keywords come first, in the order of their tokens.
 */
export class NameTable {
  readonly names: string[] = [];
  /** Open addressing, two numbers a slot: the hash, and one more than the name's number. */
  private slots = new Int32Array(INITIAL_SLOTS * 2);
  private mask = INITIAL_SLOTS - 1;

  constructor() {
    for (const word of [...KEYWORDS, ...SOFT_KEYWORDS]) {
      let hash = 0;
      for (let at = 0; at < word.length; at++) hash = extendHash(hash, word.charCodeAt(at));
      this.insert(word, hash);
    }
  }

  /** A process that lives long, such as the language server, starts a new table now and then. */
  get isFull(): boolean {
    return this.names.length > MOST_NAMES_KEPT;
  }

  /** The number of the ASCII name from `start` to `end`. */
  intern(text: string, bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, mask } = this;
    for (let slot = (hash >>> 6) & mask; slots[2 * slot + 1] !== 0; slot = (slot + 1) & mask) {
      if (slots[2 * slot] !== hash) continue;
      const number = slots[2 * slot + 1] - 1;
      if (spells(this.names[number], bytes, start, end)) return number;
    }
    return this.insert(text.slice(start, end), hash);
  }

  /** Numbers a name without making it findable, which is enough for the rare ones outside ASCII. */
  add(name: string): number {
    // A property key is V8's one shared copy of a string, and unlike a slice it does not keep the file alive.
    return this.names.push(Object.keys({ __proto__: null, [name]: 0 })[0]) - 1;
  }

  private insert(name: string, hash: number): number {
    if (this.names.length * 2 > this.mask) this.grow();
    const number = this.add(name);
    this.place(hash, number + 1);
    return number;
  }

  private place(hash: number, entry: number): void {
    let slot = (hash >>> 6) & this.mask;
    while (this.slots[2 * slot + 1] !== 0) slot = (slot + 1) & this.mask;
    this.slots[2 * slot] = hash;
    this.slots[2 * slot + 1] = entry;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = old.length - 1;
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.place(old[at], old[at + 1]);
  }
}

/** Stays within 30 bits, which V8 never boxes. */
export function extendHash(hash: number, code: number): number {
  return Math.imul(hash + code, 0x1e3779b1) & 0x3fffffff;
}

function spells(name: string, bytes: Uint8Array, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  for (let at = start; at < end; at++) if (name.charCodeAt(at - start) !== bytes[at]) return false;
  return true;
}
