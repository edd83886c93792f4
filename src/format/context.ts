import type { Range } from "../source/range.js";
import type { Parsed, PythonVersion } from "../syntax/parsed.js";
import type { Identifier, Name, Quote } from "../syntax/tree.js";
import { attachComments } from "./comments/attach.js";
import type { Comments } from "./comments/store.js";
import { type Doc, type GroupId, measuredText } from "./doc/doc.js";
import type { Dialect, FormatOptions } from "./options.js";
import { TidyText } from "./tidy/tidy-text.js";
import { withLineFeeds } from "./trivia.js";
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
  /** For a code example, the quote of the docstring that holds it. */
  docstringQuote: Quote | null = null;
  /** Marks, by index, the only statements that may need formatting. The others are copied. */
  unsettled: Uint8Array | null = null;
  /** What was copied from the source, in place of being laid out. */
  readonly keptRanges: Range[] = [];
  readonly isAscii: boolean;
  readonly tidy: TidyText;

  constructor(
    readonly parsed: Parsed,
    readonly options: FormatOptions,
    readonly dialect: Dialect,
  ) {
    this.text = parsed.source.text;
    this.comments = attachComments(parsed);
    this.isStub = dialect === "pyi";
    this.maySuppress = this.text.includes("fmt:") || this.text.includes("yapf:");
    this.oldestPython = oldestPythonFor(parsed, options.targetVersion);
    this.isAscii = !/[\u0080-\uffff]/.test(this.text);
    this.tidy = new TidyText(parsed, options, dialect, this);
  }

  get isInBrackets(): boolean {
    return this.level >= Level.Optional;
  }

  at<T>(level: Level, optionalGroup: GroupId | null, build: () => T): T {
    const outerLevel = this.level;
    const outerGroup = this.optionalGroup;
    this.level = level;
    this.optionalGroup = optionalGroup;
    const built = build();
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
