import type { SemanticModel } from "../../semantic/model.js";
import type { PythonFile } from "../../source/python-file.js";
import type { SourceText } from "../../source/text.js";
import { type Analysis, analyse } from "../analysis.js";
import type { LintSettings } from "../settings.js";
import { docstringCount } from "./docstrings.js";
import { placedNames } from "./undefined-names.js";

/**
 * A text that is about to be rewritten, with what the guards usually ask of it. It lets go of the tree, which the
 * collector would otherwise copy while the next one is built, and parses the text again if they ask for more.
 */
export class Earlier {
  readonly source: SourceText;
  readonly file: PythonFile;
  readonly problems: readonly string[];
  readonly undefinedNames: ReadonlySet<string>;
  readonly docstrings: number;
  private kept: SemanticModel | null;

  /** @param keepsTree For when the tree lives on anyway. */
  constructor(
    semantic: SemanticModel,
    private readonly settings: LintSettings,
    keepsTree = false,
  ) {
    this.source = semantic.parsed.source;
    this.file = semantic.file;
    this.problems = semantic.parsed.problems.map(({ message }) => message);
    this.undefinedNames = placedNames(semantic);
    this.docstrings = docstringCount(semantic);
    this.kept = keepsTree || semantic.file.isNotebook ? semantic : null;
  }

  get semantic(): SemanticModel {
    this.kept ??= this.analyse(this.source.text).semantic;
    if (this.kept === null) throw new Error("a text that parsed once no longer does");
    return this.kept;
  }

  /** Parses and binds another version of this file. */
  analyse(text: string): Analysis {
    return analyse(text, this.file, this.settings);
  }
}
