import { KEYWORDS } from "../identifiers.js";
import { IS_NAME_PART } from "./characters.js";

const INITIAL_SLOT_BITS = 15;
const HASH_BITS = 32;
/** Two names up to this long are the same if their hashes are. */
const EXACT_LENGTH = 5;
const MOST_NAMES_KEPT = 200_000;

/** The numbers in one slot of the table. */
enum Slot {
  Hash,
  /** Zero in an empty slot. */
  Length,
  Number,
  /** Where the name's characters start in `spellings`. */
  Offset,
  Size,
}

/**
 * Every name seen so far, in any file, so that a name is allocated once and compares by pointer.
 * The keywords come first, in the order of their tokens. A look-up touches only typed arrays, which stay in cache.
 */
export class NameTable {
  readonly names: string[] = [];
  private slots = new Int32Array(0);
  private shift = HASH_BITS - INITIAL_SLOT_BITS + 1;
  private spellings = new Uint8Array(0);
  private spellingsUsed = 0;
  /** The answers of `numberOf`. Names outside ASCII are only here. */
  private readonly numbers = new Map<string, number>();

  constructor() {
    // Starting empty and growing shows V8 that these fields change, before it optimises for the contrary.
    this.growSlots();
    for (const word of KEYWORDS) this.numberOf(word);
  }

  /** A process that lives long, such as the language server, starts a new table now and then. */
  get isFull(): boolean {
    return this.names.length > MOST_NAMES_KEPT;
  }

  /** The number of the ASCII name from `start` to `end`. */
  intern(text: string, bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, spellings } = this;
    const length = end - start;
    let slot = firstSlot(hash, this.shift);
    for (; slots[slot + Slot.Length] !== 0; slot = (slot + Slot.Size) & (slots.length - 1)) {
      if (slots[slot + Slot.Hash] !== hash || slots[slot + Slot.Length] !== length) continue;
      if (length <= EXACT_LENGTH) return slots[slot + Slot.Number];
      const distance = slots[slot + Slot.Offset] - start;
      let at = start;
      while (at < end && bytes[at] === spellings[at + distance]) at++;
      if (at === end) return slots[slot + Slot.Number];
    }
    return this.insert(text.slice(start, end), hash, slot);
  }

  /** The number of any name. */
  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      const bytes = Uint8Array.from(name, (character) => character.charCodeAt(0));
      const hash = bytes.reduce((sum, code) => extendHash(sum, NAME_DIGITS[code]), 0);
      number = /^\w+$/.test(name) ? this.intern(name, bytes, 0, name.length, hash) : this.add(name);
      this.numbers.set(this.names[number], number);
    }
    return number;
  }

  private add(name: string): number {
    // A property key is V8's one shared copy of a string, and unlike a slice it does not keep the file alive.
    const holder: Record<string, number> = Object.create(null);
    holder[name] = 0;
    return this.names.push(Object.keys(holder)[0]) - 1;
  }

  private insert(name: string, hash: number, slot: number): number {
    const { slots, spellingsUsed } = this;
    this.spellingsUsed += name.length;
    if (this.spellingsUsed > this.spellings.length) this.growSpellings();
    for (let at = 0; at < name.length; at++) this.spellings[spellingsUsed + at] = name.charCodeAt(at);
    const number = this.add(name);
    slots[slot + Slot.Hash] = hash;
    slots[slot + Slot.Length] = name.length;
    slots[slot + Slot.Number] = number;
    slots[slot + Slot.Offset] = spellingsUsed;
    if (2 * number * Slot.Size >= slots.length) this.growSlots();
    return number;
  }

  private growSpellings(): void {
    const old = this.spellings;
    this.spellings = new Uint8Array(4 * this.spellingsUsed);
    this.spellings.set(old);
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(Slot.Size << (HASH_BITS - --this.shift));
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from + Slot.Length] === 0) continue;
      let slot = firstSlot(old[from + Slot.Hash], this.shift);
      while (slots[slot + Slot.Length] !== 0) slot = (slot + Slot.Size) & (slots.length - 1);
      for (let field = 0; field < Slot.Size; field++) slots[slot + field] = old[from + field];
    }
    this.slots = slots;
  }
}

/** 1 to 63 for the ASCII characters that may be part of a name, and 0 for the rest. */
export const NAME_DIGITS = new Uint8Array(256);
for (let code = 0, digit = 0; code < IS_NAME_PART.length; code++)
  if (IS_NAME_PART[code] === 1) NAME_DIGITS[code] = ++digit;

/** Reads a name as a number in base 67, which wraps around only after `EXACT_LENGTH` digits. */
export function extendHash(hash: number, digit: number): number {
  return (Math.imul(hash, 67) + digit) | 0;
}

/** The high bits of the product are the well mixed ones. */
function firstSlot(hash: number, shift: number): number {
  return (Math.imul(hash, 0x278dde6d) >>> shift) * Slot.Size;
}
