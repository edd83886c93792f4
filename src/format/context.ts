import type { Range } from "../source/range.js";
import { Kind } from "../syntax/kind.js";
import type { Parsed, PythonVersion } from "../syntax/parsed.js";
import type { Identifier, Name, Quote, Statement } from "../syntax/tree.js";
import { lastInBody } from "./bodies.js";
import { attachComments } from "./comments/attach.js";
import type { Comments } from "./comments/store.js";
import { maySwitch } from "./comments/text.js";
import { type Doc, type GroupId, measuredText } from "./doc/doc.js";
import { Printer } from "./doc/printer.js";
import type { Dialect, FormatOptions } from "./options.js";
import { TidyText } from "./tidy/tidy-text.js";
import { nextToken, withLineFeeds } from "./trivia.js";
import { oldestPythonFor } from "./versions.js";

/** Where the code being laid out stands, which decides whether it may break. */
export enum Level {
  Module,
  Block,
  /** In an expression with no brackets around it. */
  Bare,
  /** In parentheses that appear only if the group `Context.optionalGroup` breaks. */
  Optional,
  Bracketed,
}

/** The f-string or t-string in whose field the code stands. */
export interface Field {
  readonly quote: Quote;
  readonly mayBreak: boolean;
  /** Whether that string is itself in a field. */
  readonly isNested: boolean;
}

/** Everything that laying out one text needs. */
export class Context {
  readonly text: string;
  readonly comments: Comments;
  readonly isStub: boolean;
  /** False if no comment can turn formatting off, which spares looking at each statement's. */
  readonly maySuppress: boolean;
  /** The target version or, if the code already needs a newer one, that. */
  readonly oldestPython: PythonVersion;
  level = Level.Module;
  optionalGroup: GroupId | null = null;
  field: Field | null = null;
  /** How many blocks are open. */
  depth = 0;
  /** At most this many levels of indentation are added to those of the blocks, if all that is open breaks. */
  nesting = 0;
  /** For a code example, the quote of the docstring that holds it. */
  docstringQuote: Quote | null = null;
  /** What was copied from the source, in place of being laid out. */
  readonly keptRanges: Range[] = [];
  readonly isAscii: boolean;
  readonly tidy: TidyText;
  readonly printer: Printer;

  constructor(
    readonly parsed: Parsed,
    readonly options: FormatOptions,
    readonly dialect: Dialect,
    /** False if no line is likely to be tidy, which spares looking for those. */
    mayCopy = true,
  ) {
    this.text = parsed.source.text;
    this.isStub = dialect === "pyi";
    this.maySuppress = parsed.comments.some((comment) => maySwitch(parsed.source.slice(comment)));
    this.oldestPython = oldestPythonFor(parsed, options.targetVersion);
    this.isAscii = !/[\u0080-\uffff]/.test(this.text);
    this.printer = new Printer(options);
    this.tidy = new TidyText(this, mayCopy);
    this.comments = attachComments(parsed, (first, last) => this.isCopied(first, last));
  }

  /** Whether these statements are sure to be copied in one piece, so that the comments among them need no place. */
  private isCopied(first: Statement, last: Statement): boolean {
    if (first === last) {
      const inner = lastInBody(last);
      // A comment above a lone `...` has a say in the blank lines around the definition.
      if (inner === null || (inner.kind === Kind.ExprStatement && inner.value.kind === Kind.Ellipsis)) return false;
    }
    const reach = this.tidy.looseReach(first.start);
    return !this.maySuppress && reach >= last.end && reach >= nextToken(this.text, last.end);
  }

  get isInBrackets(): boolean {
    return this.level >= Level.Optional;
  }

  at<T>(level: Level, optionalGroup: GroupId | null, build: () => T): T {
    const outerLevel = this.level;
    const outerGroup = this.optionalGroup;
    this.level = level;
    this.optionalGroup = optionalGroup;
    this.nesting++;
    const built = build();
    this.nesting--;
    this.level = outerLevel;
    this.optionalGroup = outerGroup;
    return built;
  }

  measured(text: string): Doc {
    return measuredText(text, this.options.indentWidth);
  }

  /** A name as it was spelt: the tree has it normalised. */
  name(name: Identifier | Name): Doc {
    return this.isAscii ? name.id : this.measured(this.text.slice(name.start, name.end).replace(/[\s\\]/g, ""));
  }

  /** Source text as it stands, with the comments in it. */
  verbatim(range: Range): Doc {
    this.keptRanges.push(range);
    this.comments.markPrintedIn(range);
    return this.measured(withLineFeeds(this.text.slice(range.start, range.end)));
  }
}
