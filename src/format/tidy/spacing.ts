// Judges what stands between two logical lines: blank lines, comments and indentation.
import { Token } from "../../syntax/tokens.js";
import { tidyCommentEnd } from "./literals.js";

const LF = 10;
const SPACE = 32;

/** What a logical line is, as far as the blank lines around it depend on that. */
export enum Role {
  Plain,
  Import,
  /** Of a module or a class. */
  Docstring,
  FunctionDocstring,
  /** `else` and its kin. */
  Branch,
  Decorator,
  Function,
  Class,
}

/** The role of the line that starts at the token `first`, unless it is a docstring. */
export function roleOf(kinds: Uint8Array, first: number): Role {
  switch (kinds[first]) {
    case Token.Import:
    case Token.From:
      return Role.Import;
    case Token.Name: // `lazy`
      return kinds[first + 1] === Token.Import || kinds[first + 1] === Token.From ? Role.Import : Role.Plain;
    case Token.Else:
    case Token.Elif:
    case Token.Except:
    case Token.Finally:
      return Role.Branch;
    case Token.At:
      return Role.Decorator;
    case Token.Def:
      return Role.Function;
    case Token.Async:
      return kinds[first + 1] === Token.Def ? Role.Function : Role.Plain;
    case Token.Class:
      return Role.Class;
    default:
      return Role.Plain;
  }
}

/** Follows the blocks of a text, line by line. */
export class Spacing {
  depth = 0;
  previous = Role.Plain;
  /** Whether the next line is the first of its block. */
  isFirst = true;
  private followsDefinition = false;
  /** The role of each open block's header. */
  private readonly headers: Role[] = [Role.Plain];

  constructor(
    private readonly text: string,
    private readonly indentWidth: number,
  ) {}

  indent(): void {
    this.headers[this.depth++] = this.previous;
    this.isFirst = true;
  }

  dedent(): void {
    if (this.headers[--this.depth] >= Role.Function) this.followsDefinition = true;
    this.previous = Role.Plain;
  }

  pass(role: Role): void {
    this.previous = role;
    this.isFirst = false;
    this.followsDefinition = false;
  }

  /** Takes the text from the end of the last line to the start of the next, which has this role. */
  isTidy(start: number, end: number, role: Role): boolean {
    const { text } = this;
    const margin = this.depth * this.indentWidth;
    let above = -1;
    let belowComments = 0;
    for (let at = start; ;) {
      const lineEnd = at;
      while (text.charCodeAt(at) === LF) at++;
      const lineStart = at;
      while (text.charCodeAt(at) === SPACE) at++;
      if (lineStart === lineEnd || at - lineStart !== margin) return false;
      const blanks = lineStart - lineEnd - 1;
      const hasComments = above >= 0;
      if (hasComments) belowComments = Math.max(belowComments, blanks);
      else above = blanks;
      if (at === end) return hasComments ? this.allowsComments(above, belowComments, role) : this.allows(above, role);
      at = tidyCommentEnd(text, at);
      if (at < 0) return false;
    }
  }

  private allows(blanks: number, role: Role): boolean {
    const { previous } = this;
    const most = this.depth === 0 ? 2 : 1;
    const isDefinition = role >= Role.Decorator;
    if (previous === Role.Decorator) return blanks === 0;
    if (this.isFirst) {
      if (previous === Role.Function && role !== Role.FunctionDocstring) return blanks <= 1;
      return blanks === (isDefinition && previous !== Role.Class ? 1 : 0);
    }
    if (role === Role.Branch) return blanks <= most;
    if (isDefinition || this.followsDefinition) return blanks === most;
    if (previous === Role.Docstring) return blanks === 1;
    return blanks <= most && (blanks > 0 || previous !== Role.Import || role === Role.Import);
  }

  private allowsComments(above: number, below: number, role: Role): boolean {
    const { previous } = this;
    const isDefinition = role >= Role.Decorator;
    if (role === Role.Branch || previous === Role.Decorator || (this.isFirst && isDefinition)) return false;
    const isFree = !isDefinition && !this.followsDefinition && previous === Role.Plain;
    if (below > (isFree ? 1 : 0)) return false;
    return this.allows(above, role === Role.Import ? Role.Plain : role);
  }
}
