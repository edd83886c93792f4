import type { FileView } from "../../source/files.js";
import type { PythonFile } from "../../source/python-file.js";
import type { Settings } from "../settings/resolve.js";
import { typeDependencies } from "../typed-projects.js";
import { type Fact, Facts, isAboutContents, pathOf, RecordingView } from "./facts.js";

/** What a result rests on, apart from its own file and settings. */
export interface Basis {
  readonly facts: readonly Fact[];
  /**
   * Not null if things were remembered from one file to the next. The result then rests on all the shared facts of its
   * run, of which these are the ones that its thread had not met before.
   */
  readonly shared: readonly Fact[] | null;
}

/** The view to give a file, and the way to ask afterwards what was learnt through it. */
export interface Tracked {
  readonly view: FileView;
  basis(file: PythonFile): Basis;
}

/** Follows what the files of one thread learn about others. */
export class Tracer {
  private readonly facts: Facts;
  private readonly sharedView: RecordingView;
  private readonly typedView: RecordingView;

  /** @param sharesAll Whether the job itself remembers things from one file to the next. */
  constructor(
    disk: FileView,
    private readonly sharesAll: boolean,
  ) {
    this.facts = new Facts(disk);
    this.sharedView = new RecordingView(this.facts);
    this.typedView = new RecordingView(this.facts);
  }

  track(settings: Settings): Tracked {
    const { sharedView, typedView } = this;
    if (this.sharesAll || settings.rulesReadProject || settings.suppliedRules.length > 0)
      return { view: sharedView, basis: () => ({ facts: [], shared: sharedView.take() }) };
    if (settings.readsProject) return { view: typedView, basis: (file) => this.typedBasis(file) };
    const view = new RecordingView(this.facts);
    return { view, basis: () => ({ facts: view.take(), shared: null }) };
  }

  /** Inference knows which modules each file needed, so an edit to one spares the files that did not. */
  private typedBasis(file: PythonFile): Basis {
    return {
      facts: typeDependencies(file).flatMap((path) => this.facts.aboutContentsIfRead(path) ?? []),
      shared: this.typedView.take().filter((fact) => !(isAboutContents(fact) && isModule(pathOf(fact)))),
    };
  }
}

/** An `__init__.py` can also change how names resolve. */
function isModule(path: string): boolean {
  return /\.pyi?$/.test(path) && !path.endsWith("/__init__.py");
}
