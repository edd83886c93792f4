export interface CompletedFlag {
  readonly name: string;
  readonly short?: string;
  readonly describe: string;
  /** What its value may be, or null for a switch. A value that cannot be guessed has no words. */
  readonly takes: readonly string[] | "file" | null;
}

export interface CompletedCommand {
  readonly name: string;
  readonly summary: string;
  /** What it takes beside paths. */
  readonly words: readonly string[];
  readonly flags: readonly CompletedFlag[];
}

type Script = (commands: readonly CompletedCommand[], shared: readonly CompletedFlag[]) => string;

/** The scripts hold every word themselves, so pressing Tab never waits for Node to start. */
export const scripts: Readonly<Record<string, Script>> = { bash, zsh, fish };

function spellings({ name, short }: CompletedFlag): string[] {
  return short === undefined ? [`--${name}`] : [`--${name}`, `-${short}`];
}

function bash(commands: readonly CompletedCommand[], shared: readonly CompletedFlag[]): string {
  const names = commands.map(({ name }) => name);
  const values = (command: string, flags: readonly CompletedFlag[]): string[] =>
    flags.flatMap((flag) => {
      const pattern = spellings(flag).map((each) => `${command}:${each}`);
      if (flag.takes === null) return [];
      return `    ${pattern.join("|")}) ${flag.takes === "file" ? "return" : `words="${flag.takes.join(" ")}"`} ;;`;
    });
  const offers = commands.map(
    ({ name, flags, words }) =>
      `        ${name}) flags="${flags.flatMap(spellings).join(" ")}" words="${words.join(" ")}" ;;`,
  );
  return `_burnish() {
  local current="\${COMP_WORDS[COMP_CWORD]}" previous="\${COMP_WORDS[COMP_CWORD-1]}" command="" flags="" words="" word
  COMPREPLY=()
  # Bash splits --flag=value into three words.
  if [[ $current == = ]]; then current=""; elif [[ $previous == = ]]; then previous="\${COMP_WORDS[COMP_CWORD-2]}"; fi
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$word" in ${names.join("|")}) command="$word"; break ;; esac
  done
  case "$command:$previous" in
${[...values("*", shared), ...commands.flatMap(({ name, flags }) => values(name, flags))].join("\n")}
    *)
      case "$command" in
${offers.join("\n")}
        *) words="${names.join(" ")}" ;;
      esac
      if [[ $current == -* ]]; then words="$flags ${shared.flatMap(spellings).join(" ")}"; fi
      # Paths follow the name of a migration.
      if [[ $current != -* && -n $command && $previous != "$command" ]]; then return; fi
      ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _burnish burnish
`;
}

function zsh(commands: readonly CompletedCommand[], shared: readonly CompletedFlag[]): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const specs = (flags: readonly CompletedFlag[]): string[] =>
    flags.flatMap((flag) => {
      const { takes, describe, name } = flag;
      const action = takes === null ? "" : `:${name}:${takes === "file" ? "_files" : `(${takes.join(" ")})`}`;
      return spellings(flag).map((spelling) => {
        const joint = takes === null ? "" : spelling.startsWith("--") ? "=" : "+";
        return quoted(`*${spelling}${joint}[${describe.replace(/[[\]:\\]/g, "\\$&")}]${action}`);
      });
    });
  const cases = commands.map(({ name, flags, words }) => {
    const first =
      words.length === 0 ? [] : [`'1:name:{_alternative "names:name:(${words.join(" ")})" "files:file:_files"}'`];
    return `    ${name}) _arguments -S $shared \\\n      ${[...specs(flags), ...first, "'*:path:_files'"].join(" \\\n      ")} ;;`;
  });
  return `#compdef burnish

_burnish() {
  local curcontext="$curcontext" state state_descr line
  local -A opt_args
  local -a shared=(
    ${specs(shared).join("\n    ")}
  )
  local -a subcommands=(
    ${commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join("\n    ")}
  )
  _arguments -C $shared '1:command:{_describe command subcommands}' '*::argument:->arguments' && return
  [[ $state == arguments ]] && case $words[1] in
${cases.join("\n")}
  esac
}

if [[ $funcstack[1] == _burnish ]]; then _burnish "$@"; else compdef _burnish burnish; fi
`;
}

function fish(commands: readonly CompletedCommand[], shared: readonly CompletedFlag[]): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  const option = ({ name, short, describe, takes }: CompletedFlag): string => {
    const value = takes === null ? "" : takes === "file" ? " -r" : ` -x -a ${quoted(takes.join(" "))}`;
    return `-l ${name}${short === undefined ? "" : ` -s ${short}`}${value} -d ${quoted(describe)}`;
  };
  const isFirst = `-n 'not __fish_seen_subcommand_from ${commands.map(({ name }) => name).join(" ")}'`;
  const lines = commands.flatMap(({ name, summary, words, flags }) => {
    const isInside = `-n '__fish_seen_subcommand_from ${name}'`;
    return [
      `${isFirst} -f -a ${name} -d ${quoted(summary)}`,
      ...(words.length === 0 ? [] : [`${isInside} -a ${quoted(words.join(" "))}`]),
      ...flags.map((flag) => `${isInside} ${option(flag)}`),
    ];
  });
  return [...shared.map(option), ...lines].map((line) => `complete -c burnish ${line}\n`).join("");
}
