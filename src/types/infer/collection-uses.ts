/** What `x = []` holds, going by what is put into it later. */
import { Kind } from "../../syntax/kind.js";
import type { Expression } from "../../syntax/tree.js";
import { type Argument, argumentsOf, matchArguments, typed, typeOfArgument, written } from "../calls/arguments.js";
import { signaturesOfValue } from "../calls/callable.js";
import { erased, Solver } from "../calls/solver.js";
import { instanceWith, ownInstance, variablesOf } from "../classes/generics.js";
import { quietly } from "../engine/notes.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import { memberOf } from "../members/lookup.js";
import { strType } from "../model/known.js";
import { type InstanceType, isNone, membersOf, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { promote } from "../model/widen.js";
import { isAssignable } from "../relations/assignable.js";
import { assignedType, expectedFor } from "./assignments.js";
import { peek } from "./expressions.js";
import { expectedReturn } from "./generators.js";

const DISPLAYS = new Set([Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp]);
const FILLERS = new Set(["append", "extend", "insert", "add", "update", "setdefault"]);
/** Later uses than these are not looked at. */
const MAX_USES = 500;

function isFresh(value: Expression): boolean {
  if (value.kind !== Kind.Call) return DISPLAYS.has(value.kind);
  const {
    func,
    arguments: { args, keywords },
  } = value;
  return func.kind === Kind.Name && /^(list|set|dict)$/.test(func.id) && args.length + keywords.length === 0;
}

export function withLaterUses(type: Type, target: Expression, value: Expression, scope: Scope): Type {
  const definition = isFresh(value) ? scope.index.definitions.get(target) : undefined;
  if (definition === undefined || type.kind !== "instance" || !type.cls.known?.startsWith("builtins.")) return type;
  const { place } = definition;
  const solver = new Solver(variablesOf(type.cls));
  solver.isAdaptable = true;
  const next = place.bindings.find(({ time }) => time > definition.time);
  const isOwn = (use: Expression) => {
    const { definitions } = definitionsAt(place.states.at(scope.timeOf(use)));
    return definitions.includes(definition) && (definitions.length === 1 || !type.args.includes(UNKNOWN));
  };
  const uses = (place.uses ?? []).filter(
    (use) =>
      scope.timeOf(use) > definition.time &&
      (place.bindings.length < 8 || next === undefined || scope.timeOf(use) <= next.time),
  );
  for (const use of uses.slice(0, MAX_USES)) {
    const learn = lessonOf(use, ownInstance(type.cls), scope);
    if (learn !== null && isOwn(use)) quietly(() => learn(solver));
  }
  const args = type.args.map((initial, at) => {
    const added = solver.bounds[at].lower;
    const all = union([...membersOf(initial).filter((each) => each !== UNKNOWN), ...added.map(promote)]);
    return added.length === 0 ? initial : isNone(all) ? union([all, UNKNOWN]) : all;
  });
  return args.every((each, at) => each === type.args[at]) ? type : instanceWith(type.cls, args);
}

function lessonOf(use: Expression, self: InstanceType, scope: Scope): ((solver: Solver) => void) | null {
  const { parent } = use;
  const call = parent?.parent;
  if (
    parent?.kind === Kind.Attribute &&
    FILLERS.has(parent.attr.id) &&
    call?.kind === Kind.Call &&
    call.func === parent
  ) {
    return (solver) => learnFromCall(solver, self, parent.attr.id, argumentsOf(call.arguments, scope));
  }
  if (
    parent?.kind === Kind.Subscript &&
    parent.value === use &&
    parent.ctx === "store" &&
    call?.kind !== Kind.AugAssign
  ) {
    const stored = () => (call?.kind === Kind.Assign ? peek(call.value, scope) : assignedType(parent, scope));
    return (solver) => learnFromCall(solver, self, "__setitem__", [written(parent.slice, scope), typed(stored())]);
  }
  const isRevealed =
    parent?.kind === Kind.Arguments &&
    call?.kind === Kind.Call &&
    call.func.kind === Kind.Name &&
    call.func.id === "reveal_type";
  const user = isRevealed ? call.parent : parent;
  if (user?.kind !== Kind.Return && user?.kind !== Kind.AnnAssign) return null;
  return (solver) => {
    const expected = user.kind === Kind.Return ? expectedReturn(scope) : expectedFor(user.target, scope);
    const wanted = new Solver(solver.variables);
    const fitting = membersOf(expected ?? UNKNOWN).find(
      (each) => each.kind === "instance" && isAssignable(erased(self), each),
    );
    if (fitting !== undefined) wanted.collect(self, fitting, "contravariant");
    for (const [at, { exact }] of wanted.bounds.entries()) solver.bounds[at].lower.push(...exact);
  };
}

function learnFromCall(solver: Solver, self: InstanceType, name: string, args: readonly Argument[]): void {
  const keywords = name === "update" && self.args.length === 2 ? args.filter((each) => each.name !== null) : [];
  for (const keyword of keywords) {
    solver.collect(self.args[0], strType());
    solver.collect(self.args[1], typeOfArgument(keyword));
  }
  for (const signature of signaturesOfValue(memberOf(self, name)?.type ?? UNKNOWN) ?? []) {
    const { matches, problems } = matchArguments(
      signature,
      args.filter((each) => !keywords.includes(each)),
    );
    if (
      problems.length > 0 ||
      !matches.every(({ argument, parameter }) => isAssignable(typeOfArgument(argument), erased(parameter.type)))
    )
      continue;
    for (const { argument, parameter } of matches) solver.collect(parameter.type, typeOfArgument(argument));
    return;
  }
}
