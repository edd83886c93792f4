import { bind } from "../semantic/bind.js";
import type { SemanticModel } from "../semantic/model.js";
import type { PythonFile } from "../source/python-file.js";
import { parse } from "../syntax/parse.js";
import { NEWEST_VERSION, type Parsed } from "../syntax/parsed.js";
import { DEFAULT_TARGET_VERSION, type LintSettings, readOption } from "./settings.js";
import {
  extraBuiltins,
  extraGenerics,
  runtimeBaseClasses,
  runtimeDecorators,
  typingModules,
} from "./shared-options.js";

/** One version of a file's text, parsed and bound. */
export interface Analysis {
  readonly parsed: Parsed;
  /** Null if the text does not parse. */
  readonly semantic: SemanticModel | null;
}

export function analyse(
  text: string,
  file: PythonFile,
  settings: Pick<LintSettings, "targetVersion" | "options">,
): Analysis {
  const { isNotebook, isStub } = file;
  const parsed = parse(text, { targetVersion: settings.targetVersion ?? NEWEST_VERSION, isNotebook, isStub });
  if (parsed.hasGrammarError) return { parsed, semantic: null };
  const semantic = bind(parsed, file, {
    targetVersion: settings.targetVersion ?? DEFAULT_TARGET_VERSION,
    builtins: readOption(settings, extraBuiltins),
    typingModules: readOption(settings, typingModules),
    extraGenerics: readOption(settings, extraGenerics),
    runtimeBaseClasses: readOption(settings, runtimeBaseClasses),
    runtimeDecorators: readOption(settings, runtimeDecorators),
  });
  return { parsed, semantic };
}
