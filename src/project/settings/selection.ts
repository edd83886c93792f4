import type { Option } from "../../lint/options.js";
import { findRuffRule } from "../../lint/ruff-catalog.js";
import type { Rule } from "../../lint/rule.js";
import type { Layer } from "./layer.js";
import { project } from "./options.js";
import { EVERYTHING, EXACT, type RuleIndex, type Selector } from "./selectors.js";

/** On by default, although not in Ruff. */
const OUR_DEFAULTS = ["RUF055", "B028"];
/** `ALL` leaves these out, since it is written with Ruff's rules in mind. */
const ON_REQUEST = ["BUR001"];

export interface PreviewMode {
  readonly isOn: boolean;
  readonly isExplicit: boolean;
}

type SelectorList = Option<readonly string[]>;

/** Works out sets of rule codes from layers of settings, the last of which has the last word. */
export class Selection {
  constructor(
    private readonly layers: readonly Layer[],
    private readonly index: RuleIndex,
    private readonly preview: PreviewMode,
  ) {}

  /** Holds the codes of rules that we lack as well, if a selector asked for them. */
  enabled(supplied: readonly Rule[] = []): Set<string> {
    let codes = this.defaults(new Set(supplied));
    let carried: Selector[] = [];
    for (const layer of this.layers) {
      const wanted = this.read(layer, project.select, project.extendSelect).map((each) =>
        withoutOptIns(this.withoutPreviews(each)),
      );
      const ignored = this.read(layer, project.ignore, project.extendIgnore);
      const replaces = layer.get(project.select) !== undefined;
      if (replaces) codes = new Set();
      apply(codes, wanted, [...ignored, ...carried]);
      // A layer that selects nothing and ignores something can only mean it for the next one.
      carried = replaces && wanted.length === 0 ? ignored : [];
    }
    return codes;
  }

  /** The rules of a migration. Settings cannot thin them out, but the last layer, the command line, can. */
  among(rules: readonly Rule[]): Set<string> {
    const layer = this.layers[this.layers.length - 1];
    const all = rules.map(({ code }) => code);
    const start = new Set(layer.get(project.select) === undefined ? all : []);
    const chosen = apply(start, this.read(layer, project.select), this.read(layer, project.ignore));
    return new Set(all.filter((code) => chosen.has(code)));
  }

  unfixable(): Set<string> {
    const ours = this.index.rules.map(({ code }) => code);
    let fixable = new Set(ours);
    for (const layer of this.layers) {
      if (layer.get(project.fixable) !== undefined) fixable = new Set();
      const wanted = this.read(layer, project.fixable, project.extendFixable);
      apply(fixable, wanted, this.read(layer, project.unfixable, project.extendUnfixable));
    }
    return new Set(ours.filter((code) => !fixable.has(code)));
  }

  relabelled(): { forcedSafe: Set<string>; forcedUnsafe: Set<string> } {
    const safe = this.layers.flatMap((layer) => this.read(layer, project.extendSafeFixes));
    const unsafe = this.layers.flatMap((layer) => this.read(layer, project.extendUnsafeFixes));
    const forcedSafe = apply(new Set(), safe, unsafe);
    return {
      forcedSafe,
      forcedUnsafe: new Set(unsafe.flatMap(({ codes }) => codes).filter((code) => !forcedSafe.has(code))),
    };
  }

  private read(layer: Layer, ...lists: SelectorList[]): Selector[] {
    return lists.flatMap((list) =>
      (layer.get(list) ?? []).map((text) => this.index.resolve(text, list.key, layer.origin)),
    );
  }

  private allowsPreviews(): boolean {
    return this.preview.isOn && !this.preview.isExplicit;
  }

  private withoutPreviews(selector: Selector): Selector {
    if (selector.specificity === EXACT || this.allowsPreviews()) return selector;
    return { ...selector, codes: selector.codes.filter((code) => !this.index.isPreview(code)) };
  }

  /** A rule that the user supplied is on, too. */
  private defaults(supplied: ReadonlySet<Rule>): Set<string> {
    const rules = this.index.rules.filter((rule) => {
      if (OUR_DEFAULTS.includes(rule.code)) return true;
      if (rule.preview && !this.allowsPreviews()) return false;
      if (supplied.has(rule)) return true;
      const theirs = findRuffRule(rule.code);
      return this.preview.isOn ? theirs?.isPreviewDefault : theirs?.isDefault;
    });
    return new Set(rules.map(({ code }) => code));
  }
}

function withoutOptIns(selector: Selector): Selector {
  if (selector.specificity !== EVERYTHING) return selector;
  return { ...selector, codes: selector.codes.filter((code) => !ON_REQUEST.includes(code)) };
}

/** The more specific selector wins, and `removed` wins a tie. */
function apply(codes: Set<string>, added: readonly Selector[], removed: readonly Selector[]): Set<string> {
  const steps = [
    ...added.map((each) => ({ ...each, adds: true })),
    ...removed.map((each) => ({ ...each, adds: false })),
  ];
  steps.sort((a, b) => (a.specificity === b.specificity ? 0 : a.specificity - b.specificity));
  for (const step of steps) {
    for (const code of step.codes) {
      if (step.adds) codes.add(code);
      else codes.delete(code);
    }
  }
  return codes;
}
