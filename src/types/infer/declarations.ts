import { Kind } from "../../syntax/kind.js";
import { annotationOf } from "../annotations/qualifiers.js";
import { specialFormNamed } from "../annotations/special-forms.js";
import { freeVariables } from "../annotations/type-expressions.js";
import { withoutFreeVariables } from "../annotations/type-variables.js";
import { knownName } from "../classes/class-info.js";
import { Cell, memo } from "../engine/memo.js";
import { isCautious, program } from "../engine/program.js";
import { definitionsAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import type { Definition, Place } from "../flow/states.js";
import { MEMBER_PASSING, ownerOf, symbolAnywhere } from "../flow/symbols.js";
import { knownInstance, strType } from "../model/known.js";
import { found, type Member, Qualifier, withType } from "../model/member.js";
import { callable } from "../model/signature.js";
import { TRUE, type Type, textLiteral, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { bindingType } from "./bindings.js";

/** The names of the standard library that mean more than their stubs say. */
export function builtInMeaning({ place, scope }: Definition): Type | null {
  const name = knownName(place.key, scope);
  if (name === "typing.TYPE_CHECKING") return TRUE;
  if (name === "os.name") return textLiteral(program().options.platform === "win32" ? "nt" : "posix");
  return name === "sys.platform" ? textLiteral(program().options.platform) : specialFormNamed(name);
}

/** Code outlives its target version and runs on other systems than this one, so rules may not rely on either. */
export function onAnySystem(type: Type, qualifiedName: string, { module }: Scope): Type {
  if (!isCautious() || module.isStub) return type;
  if (qualifiedName === "sys.version_info") return knownInstance("builtins.tuple", UNKNOWN);
  return qualifiedName === "sys.platform" || qualifiedName === "os.name" ? strType() : type;
}

/** What an annotation, `def` or `class` says that a name is. */
export function declarationOf(definition: Definition): Member | null {
  definition.declared ??= new Cell();
  return memo(definition.declared, MEMBER_PASSING, () => {
    const { node, scope } = definition;
    const statement = node.parent;
    if (statement?.kind !== Kind.AnnAssign || builtInMeaning(definition) !== null)
      return found(bindingType(definition));
    const declared = annotationOf(statement.annotation, scope);
    const { type } = declared;
    const free = type.kind === "callable" ? freeVariables(type) : [];
    if (type.kind === "callable" && free.length > 0)
      return withType(declared, callable([{ ...type.signatures[0], variables: free }]));
    return withType(declared, freeVariables(type).length > 0 ? withoutFreeVariables(type) : type);
  });
}

/** The declarations that an assignment at some time must respect. */
export function declarationsAt(place: Place, time: number): Member[] {
  const definitions = place.declarations === null ? [] : definitionsAt(place.declarations.states.at(time)).definitions;
  return definitions.flatMap((each) => declarationOf(each) ?? []);
}

export function declaredForName(name: string, scope: Scope, time: number): Member | null {
  const owner = ownerOf(scope, name);
  const place = owner.index.places.get(name);
  if (!place?.declarations) return null;
  const all = owner === scope ? declarationsAt(place, time) : [symbolAnywhere(place) ?? []].flat();
  const qualifiers = all.reduce((bits, each) => bits | each.qualifiers, Qualifier.None);
  const types = all.filter(({ isDeclared }) => isDeclared).map(({ type }) => type);
  return all.length === 0 ? null : { type: union(types), isDefinite: true, isDeclared: types.length > 0, qualifiers };
}
