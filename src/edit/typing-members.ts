import type { PythonVersion } from "../syntax/parsed.js";

const ADDED: Readonly<Record<PythonVersion, string>> = {
  8: "Final Literal Protocol SupportsIndex TypedDict final get_args get_origin runtime_checkable",
  9: "Annotated",
  10: "Concatenate ParamSpec ParamSpecArgs ParamSpecKwargs TypeAlias TypeGuard is_typeddict",
  11:
    "LiteralString Never NotRequired Required Self TypeVarTuple Unpack assert_never assert_type clear_overloads " +
    "dataclass_transform get_overloads reveal_type",
  12: "TypeAliasType override",
  13: "NoDefault ReadOnly TypeIs get_protocol_members is_protocol",
  14: "evaluate_forward_ref",
  15: "NoExtraItems TypeForm disjoint_base",
};

const FIRST_VERSION = new Map(
  Object.entries(ADDED).flatMap(([version, names]) => names.split(" ").map((name) => [name, Number(version)] as const)),
);

/** The module that has a member of `typing` under this version of Python. */
export function typingModuleFor(member: string, version: PythonVersion): "typing" | "typing_extensions" {
  return version >= (FIRST_VERSION.get(member) ?? 0) ? "typing" : "typing_extensions";
}
