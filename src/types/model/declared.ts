import { Kind } from "../../syntax/kind.js";
import type { Expression, Node, TypeParams } from "../../syntax/tree.js";
import type { ClassInfo } from "../classes/class-info.js";
import { Cell } from "../engine/memo.js";
import type { Scope } from "../flow/scope.js";
import type { Type, TypeVarType } from "./type.js";

export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant";

/** What the declaration of a type variable says, with its expressions still to be evaluated. */
export interface TypeVarSyntax {
  readonly bound?: Expression | null;
  readonly constraints?: readonly Expression[];
  readonly default?: Expression | null;
  /** Absent if it is to be inferred. */
  readonly variance?: Variance;
  /** The node that owns it, if it was declared in square brackets. */
  readonly owner?: Node;
  /** For `Self`. */
  readonly selfClass?: ClassInfo;
}

export class TypeVarInfo {
  readonly limits = new Cell<readonly Type[]>();
  readonly defaultType = new Cell<Type | null>();

  constructor(
    readonly name: string,
    readonly flavour: "TypeVar" | "ParamSpec" | "TypeVarTuple" | "Self",
    readonly scope: Scope,
    readonly syntax: TypeVarSyntax,
  ) {}

  boundBy(binder: Node | null): TypeVarType {
    return { kind: "typevar", info: this, binder, part: null };
  }
}

/** A `type` statement, a call of `TypeAliasType`, or an assignment whose value names its own target. */
export class AliasInfo {
  readonly meaning = new Cell<Type>();

  constructor(
    readonly name: string,
    readonly scope: Scope,
    readonly value: Expression,
    readonly parameters: TypeParams | Expression | null,
  ) {}

  get isAssignment(): boolean {
    return this.value.parent?.kind === Kind.Assign || this.value.parent?.kind === Kind.AnnAssign;
  }
}
