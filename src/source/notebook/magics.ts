const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The cell magics whose body is Python. */
const PYTHON_BODIES = words("capture debug ipytest prun pypy python python3 time timeit");
/** Those of them that start another process, which has none of the notebook's names. */
const OTHER_PROCESSES = words("pypy python python3");

/** The line magics that IPython also runs without their `%`, on the first line of a cell. */
const AUTOMAGICS = words(`alias alias_magic autoawait autocall automagic bookmark cd code_wrap colors conda config debug
  dhist dirs doctest_mode edit env gui history killbgscripts load load_ext loadpy logoff logon logstart logstate logstop
  lsmagic macro magic mamba matplotlib micromamba notebook page pastebin pdb pdef pdoc pfile pinfo pinfo2 pip popd pprint
  precision prun psearch psource pushd pwd pycat pylab quickref recall rehashx reload_ext rerun reset reset_selective run
  save sc set_env sx system tb time timeit unalias unload_ext who who_ls whos xdel xmode`);

/** The magics that take no Python, so that they reach a name only through `{name}` or `$name`. */
const TAKES_TEXT = words(`autoreload bash cat cd conda env file html HTML javascript js latex load_ext ls mamba markdown
  matplotlib micromamba mkdir perl pip reload_ext ruby script set_env sh svg SVG sx system uv writefile`);

const CELL_MAGIC = /(?<![^\r\n])[ \t\f]*%%(\S*)/g;
const FIRST_WORDS = /^\s*(\w+)(?!\S)[ \t]*(\S*)/;
const ASSIGNS = /^(?:[-+*/%&|^@]|\/\/|\*\*|<<|>>)?=$/;
const MAGIC_NAME = /^\s*(?:%%?|(?=\w+\s))([\w-]+)/;
const FORGETS = /^%(?:%\S+ )?(reset|reset_selective|xdel)\b(.*)/;
const NAME = /(?<![\p{ID_Continue}.])[\p{ID_Start}_]\p{ID_Continue}*/gu;

export function isPythonCell(code: string): boolean {
  const [, first = "", second = ""] = FIRST_WORDS.exec(code) ?? [];
  if (AUTOMAGICS.has(first) && !ASSIGNS.test(second)) return false;
  return [...code.matchAll(CELL_MAGIC)].every(([, name]) => PYTHON_BODIES.has(name));
}

/** The name of the cell magic that opens a Python cell, or null. */
export function cellMagicOf(code: string): string | null {
  return /^\s*%%(\S+)/.exec(code)?.[1] ?? null;
}

export function runsInOtherProcess(code: string): boolean {
  return OTHER_PROCESSES.has(cellMagicOf(code) ?? "");
}

/** Whether what a cell binds is gone when it ends. `%%timeit` runs its body as a function. */
export function keepsNamesToItself(code: string): boolean {
  return cellMagicOf(code) === "timeit" || runsInOtherProcess(code);
}

/** Whether a magic, or the line that stands for a skipped cell, may delete a variable. With null, any variable. */
export function mayForget(magic: string, name: string | null): boolean {
  const [, command, rest = ""] = FORGETS.exec(magic) ?? [];
  return command === "xdel" ? name === null || rest.split(/\s+/).includes(name) : command !== undefined;
}

/** The names that a magic, or a cell that is not Python, may read. Where its language is unknown, every word counts. */
export function namesReadBy(magic: string): string[] {
  const [head = "", name = ""] = MAGIC_NAME.exec(magic) ?? [];
  const rest = head.includes("%") ? magic.slice(head.length) : magic;
  // A cell of text may go on to Python, but a cell magic's body is never expanded.
  const takesText = /^\s*!/.test(magic) || (TAKES_TEXT.has(name) && (head.includes("%") || !/[\r\n]\s*\S/.test(rest)));
  const expanded = takesText && head.includes("%%") ? rest.split(/[\r\n]/, 1)[0] : rest;
  const python = takesText ? (expanded.match(/\{.*\}|\$\p{ID_Continue}+/gsu) ?? []).join(" ") : rest;
  return [...new Set(python.match(NAME))].map((each) => each.normalize("NFKC"));
}
