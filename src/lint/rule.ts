import type { Editor } from "../edit/editor.js";
import type { Fix } from "../edit/fix.js";
import type { Binding } from "../semantic/binding.js";
import type { ImportCandidate, NameUse } from "../semantic/import-candidates.js";
import type { SemanticModel } from "../semantic/model.js";
import type { Scope } from "../semantic/scope.js";
import type { TypeInfo } from "../semantic/type-info.js";
import type { FileView } from "../source/files.js";
import type { PythonFile } from "../source/python-file.js";
import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import type { Kind } from "../syntax/kind.js";
import type { Parsed, PythonVersion } from "../syntax/parsed.js";
import type { Attribute, Call, Expression, Name, Node } from "../syntax/tree.js";
import type { Option } from "./options.js";
import { checkListeners } from "./rule-shape.js";
import type { JudgedDirective } from "./suppression/directive.js";

/**
 * Builds a finding's fix, if it is wanted. Null means that there is none. Successive findings that are given
 * the same function share its fix, which is built once.
 */
export type FixBuilder = () => Fix | null;

export interface ReportOptions {
  /** A `noqa` comment on the line of this offset also suppresses the finding. */
  readonly parent?: number;
  /** Fixes of which only a person can pick the right one. An editor offers each, and no command applies any. */
  readonly choices?: readonly FixBuilder[];
}

/** What a listener gets beside its node. Its functions may be destructured. */
export interface RuleContext {
  readonly file: PythonFile;
  readonly source: SourceText;
  readonly parsed: Parsed;
  readonly semantic: SemanticModel;
  readonly edit: Editor;
  readonly targetVersion: PythonVersion;
  readonly preview: boolean;
  /** The absolute directories in which first-party modules are found. */
  readonly sourceRoots: readonly string[];
  readonly report: (where: Range, message: string, fix?: FixBuilder | null, options?: ReportOptions) => void;
  /** Says something once, at the end of `burnish migrate`. The items given with one message are listed after it. */
  readonly advise: (message: string, item?: string) => void;
  readonly option: <T>(option: Option<T>) => T;
  /** What can be proven about the value of an expression. */
  readonly typeOf: (expression: Expression) => TypeInfo;
  /** The best imports that would define a name. A rule that asks must say `readsProject`. */
  readonly importsFor: (name: string, use: NameUse) => readonly ImportCandidate[];
  /** Whether another rule is on for this file. */
  readonly isEnabled: (code: string) => boolean;
  /** Whether a comment would suppress this rule's finding there, for fixes that serve several findings at once. */
  readonly isSuppressed: (where: Range, options?: ReportOptions) => boolean;
}

/** What a listener gets for a file that is not Python. Its fixes are plain edits. */
export interface TextContext extends Pick<RuleContext, "source" | "advise"> {
  readonly path: string;
  readonly project: FileView | null;
  readonly report: (where: Range, message: string, fix?: FixBuilder | null) => void;
}

export type NodeOf<K extends Kind> = Extract<Node, { readonly kind: K }>;
export type MethodCall = Call & { readonly func: Attribute };

export type NodeListeners = {
  readonly [K in keyof typeof Kind]?: (node: NodeOf<(typeof Kind)[K]>, context: RuleContext) => void;
};

/** Each key is one name, or several with spaces between them. A listener's last argument is the one that matched. */
export type NamedListeners<T> = Readonly<Record<string, (node: T, context: RuleContext, name: string) => void>>;

/** Listeners run in no promised order, after binding has finished, and see string annotations parsed. */
export interface Rule {
  /** Capital letters, then digits. */
  readonly code: string;
  /** Lower-case words joined by hyphens. */
  readonly name: string;
  /** Markdown: what is wrong with the code that it finds, and when its fix is unsafe. */
  readonly docs: string;
  /** Selected only by its full code or name, or with `preview` on. */
  readonly preview?: boolean;
  /** Whether it ever offers a fix, for the rule reference. */
  readonly fixable?: boolean;
  /** Where fixes conflict, those of the rule with the higher priority go first. The default is 0. */
  readonly priority?: number;
  /** Whether it looks at other files, which must then stay as they are until all have been read. */
  readonly readsProject?: boolean;
  readonly options?: readonly Option<unknown>[];

  /** Asked once a file, for all the rules that share the function. With false, the `nodes`, `scopes` and `bindings` listeners are spared that file. */
  readonly applies?: (context: RuleContext) => boolean;
  /** By node kind. `Module` runs once a file. */
  readonly nodes?: NodeListeners;
  /** By the callee's qualified name, such as `warnings.warn`, or `open` for `builtins.open`, however it was imported. */
  readonly calls?: NamedListeners<Call>;
  /** By the name of the attribute that is called, whatever the receiver. */
  readonly methods?: NamedListeners<MethodCall>;
  /** By the qualified name of a name or attribute that is read. */
  readonly references?: NamedListeners<Name | Attribute>;
  readonly scopes?: (scope: Scope, context: RuleContext) => void;
  readonly bindings?: (binding: Binding, context: RuleContext) => void;
  /** Each suppression comment, after all other listeners have run, so that it is known which ones were needed. */
  readonly directives?: (directive: JudgedDirective, context: RuleContext) => void;
  /** Files that are not Python, by how their names end, such as `".sql .sh"`. Only `burnish migrate` reads them. */
  readonly texts?: Readonly<Record<string, (context: TextContext) => void>>;
}

export function defineRule(rule: Rule): Rule {
  if (!/^[A-Z]+[0-9]+$/.test(rule.code)) {
    throw new Error(`The rule code "${rule.code}" must be capital letters and then digits, such as ACME001`);
  }
  if (typeof rule.name !== "string" || !/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(rule.name)) {
    throw new Error(`The name of rule ${rule.code} must be lower-case words joined by hyphens, such as no-print`);
  }
  checkListeners(rule);
  return rule;
}
