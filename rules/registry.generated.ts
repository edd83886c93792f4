// Written by scripts/generate.mjs. Do not edit.
import type { Rule } from "burnish/plugin";
import AIR001 from "./airflow/airflow-variable-name-task-id-mismatch.js";
import AIR002 from "./airflow/airflow-dag-no-schedule-argument.js";
import AIR301 from "./airflow/airflow3-removal.js";
import AIR302 from "./airflow/airflow3-moved-to-provider.js";
import AIR303 from "./airflow/airflow3-incompatible-function-signature.js";
import AIR311 from "./airflow/airflow3-suggested-update.js";
import AIR312 from "./airflow/airflow3-suggested-to-move-to-provider.js";
import AIR321 from "./airflow/airflow31-moved.js";
import ASYNC105 from "./async/trio-call-not-awaited.js";
import ASYNC115 from "./async/async-zero-sleep.js";
import ASYNC116 from "./async/long-sleep-not-forever.js";
import B002 from "./bugbear/unary-prefix-increment-decrement.js";
import B003 from "./bugbear/assignment-to-os-environ.js";
import B004 from "./bugbear/unreliable-callable-check.js";
import B005 from "./bugbear/strip-with-duplicate-characters.js";
import B006 from "./bugbear/mutable-parameter-default.js";
import B007 from "./bugbear/unused-loop-control-variable.js";
import B008 from "./bugbear/function-call-in-parameter-default.js";
import B009 from "./bugbear/getattr-with-constant.js";
import B010 from "./bugbear/setattr-with-constant.js";
import B011 from "./bugbear/assert-false.js";
import B012 from "./bugbear/jump-statement-in-finally.js";
import B013 from "./bugbear/redundant-tuple-in-exception-handler.js";
import B014 from "./bugbear/duplicate-handler-exception.js";
import B015 from "./bugbear/useless-comparison.js";
import B016 from "./bugbear/raise-literal.js";
import B017 from "./bugbear/assert-raises-exception-or-base-exception.js";
import B018 from "./bugbear/useless-expression.js";
import B019 from "./bugbear/cached-instance-method.js";
import B020 from "./bugbear/loop-variable-overrides-iterator.js";
import B021 from "./bugbear/f-string-docstring.js";
import B022 from "./bugbear/useless-contextlib-suppress.js";
import B023 from "./bugbear/function-uses-loop-variable.js";
import B024 from "./bugbear/abstract-base-class-without-abstract-method.js";
import B025 from "./bugbear/duplicate-try-block-exception.js";
import B026 from "./bugbear/star-arg-after-keyword.js";
import B027 from "./bugbear/empty-method-without-abstract-decorator.js";
import B028 from "./bugbear/no-explicit-stacklevel.js";
import B029 from "./bugbear/except-with-empty-tuple.js";
import B030 from "./bugbear/except-with-non-exception-classes.js";
import B031 from "./bugbear/reuse-of-groupby-generator.js";
import B032 from "./bugbear/unintentional-type-annotation.js";
import B033 from "./bugbear/duplicate-value.js";
import B034 from "./bugbear/re-sub-positional-arguments.js";
import B035 from "./bugbear/static-key-dict-comprehension.js";
import B039 from "./bugbear/mutable-contextvar-default.js";
import B904 from "./bugbear/raise-without-from-inside-except.js";
import B905 from "./bugbear/zip-without-explicit-strict.js";
import B911 from "./bugbear/batched-without-explicit-strict.js";
import B912 from "./bugbear/map-without-explicit-strict.js";
import BUR001 from "./burnish/missing-import.js";
import C400 from "./comprehensions/unnecessary-generator-list.js";
import C401 from "./comprehensions/unnecessary-generator-set.js";
import C402 from "./comprehensions/unnecessary-generator-dict.js";
import C403 from "./comprehensions/unnecessary-list-comprehension-set.js";
import C404 from "./comprehensions/unnecessary-list-comprehension-dict.js";
import C405 from "./comprehensions/unnecessary-literal-set.js";
import C406 from "./comprehensions/unnecessary-literal-dict.js";
import C408 from "./comprehensions/unnecessary-collection-call.js";
import C409 from "./comprehensions/unnecessary-literal-within-tuple-call.js";
import C410 from "./comprehensions/unnecessary-literal-within-list-call.js";
import C411 from "./comprehensions/unnecessary-list-call.js";
import C413 from "./comprehensions/unnecessary-list-call-around-sorted.js";
import C414 from "./comprehensions/unnecessary-double-cast-or-process.js";
import C415 from "./comprehensions/unnecessary-subscript-reversal.js";
import C416 from "./comprehensions/unnecessary-comprehension.js";
import C417 from "./comprehensions/unnecessary-map.js";
import C418 from "./comprehensions/unnecessary-literal-within-dict-call.js";
import C419 from "./comprehensions/unnecessary-comprehension-in-any-or-all.js";
import C420 from "./comprehensions/unnecessary-dict-comprehension-for-iterable.js";
import COM818 from "./commas/trailing-comma-on-bare-tuple.js";
import E401 from "./pycodestyle/multiple-imports-on-one-line.js";
import E402 from "./pycodestyle/module-import-not-at-top-of-file.js";
import E501 from "./pycodestyle/line-too-long.js";
import E701 from "./pycodestyle/multiple-statements-on-one-line-colon.js";
import E702 from "./pycodestyle/multiple-statements-on-one-line-semicolon.js";
import E703 from "./pycodestyle/useless-semicolon.js";
import E711 from "./pycodestyle/none-comparison.js";
import E712 from "./pycodestyle/true-false-comparison.js";
import E713 from "./pycodestyle/not-in-test.js";
import E714 from "./pycodestyle/not-is-test.js";
import E721 from "./pycodestyle/type-comparison.js";
import E722 from "./pycodestyle/bare-except.js";
import E731 from "./pycodestyle/lambda-assignment.js";
import E741 from "./pycodestyle/ambiguous-variable-name.js";
import E742 from "./pycodestyle/ambiguous-class-name.js";
import E743 from "./pycodestyle/ambiguous-function-name.js";
import EXE004 from "./executable/shebang-leading-whitespace.js";
import F401 from "./pyflakes/unused-import.js";
import F402 from "./pyflakes/import-shadowed-by-loop-var.js";
import F403 from "./pyflakes/star-import.js";
import F404 from "./pyflakes/late-future-import.js";
import F405 from "./pyflakes/possibly-undefined-name-with-star-import.js";
import F406 from "./pyflakes/non-module-level-star-import.js";
import F407 from "./pyflakes/future-feature-not-defined.js";
import F501 from "./pyflakes/percent-format-invalid-syntax.js";
import F502 from "./pyflakes/percent-format-expected-mapping.js";
import F503 from "./pyflakes/percent-format-expected-sequence.js";
import F504 from "./pyflakes/percent-format-unused-named-arguments.js";
import F505 from "./pyflakes/percent-format-missing-argument.js";
import F506 from "./pyflakes/percent-format-mixed-positional-and-named.js";
import F507 from "./pyflakes/percent-format-positional-count-mismatch.js";
import F508 from "./pyflakes/percent-format-star-requires-sequence.js";
import F509 from "./pyflakes/percent-format-unsupported-format-character.js";
import F521 from "./pyflakes/str-format-invalid-syntax.js";
import F522 from "./pyflakes/str-format-unused-keyword-arguments.js";
import F523 from "./pyflakes/str-format-unused-positional-arguments.js";
import F524 from "./pyflakes/str-format-missing-arguments.js";
import F525 from "./pyflakes/str-format-mixed-placeholder-numbering.js";
import F541 from "./pyflakes/f-string-missing-placeholders.js";
import F601 from "./pyflakes/multi-value-repeated-key-literal.js";
import F602 from "./pyflakes/multi-value-repeated-key-variable.js";
import F621 from "./pyflakes/expressions-in-star-assignment.js";
import F622 from "./pyflakes/multiple-starred-expressions.js";
import F631 from "./pyflakes/assert-tuple.js";
import F632 from "./pyflakes/is-literal.js";
import F633 from "./pyflakes/invalid-print-syntax.js";
import F634 from "./pyflakes/if-tuple.js";
import F701 from "./pyflakes/break-outside-loop.js";
import F702 from "./pyflakes/continue-outside-loop.js";
import F704 from "./pyflakes/yield-outside-function.js";
import F706 from "./pyflakes/return-outside-function.js";
import F707 from "./pyflakes/default-except-not-last.js";
import F722 from "./pyflakes/forward-annotation-syntax-error.js";
import F811 from "./pyflakes/redefined-while-unused.js";
import F821 from "./pyflakes/undefined-name.js";
import F822 from "./pyflakes/undefined-export.js";
import F823 from "./pyflakes/undefined-local.js";
import F841 from "./pyflakes/unused-variable.js";
import F842 from "./pyflakes/unused-annotation.js";
import F901 from "./pyflakes/raise-not-implemented.js";
import FA100 from "./future-annotations/future-rewritable-type-annotation.js";
import FA102 from "./future-annotations/future-required-type-annotation.js";
import FLY002 from "./flynt/unnecessary-str-join.js";
import FURB105 from "./refurb/print-empty-string.js";
import FURB122 from "./refurb/for-loop-writes.js";
import FURB129 from "./refurb/readlines-in-for.js";
import FURB132 from "./refurb/check-and-remove-from-set.js";
import FURB136 from "./refurb/if-expr-min-max.js";
import FURB157 from "./refurb/verbose-decimal-constructor.js";
import FURB161 from "./refurb/bit-count.js";
import FURB162 from "./refurb/fromisoformat-replace-z.js";
import FURB163 from "./refurb/redundant-log-base.js";
import FURB166 from "./refurb/int-on-sliced-str.js";
import FURB167 from "./refurb/regex-flag-alias.js";
import FURB168 from "./refurb/isinstance-type-none.js";
import FURB169 from "./refurb/type-none-comparison.js";
import FURB177 from "./refurb/implicit-cwd.js";
import FURB181 from "./refurb/hashlib-digest-hex.js";
import FURB188 from "./refurb/slice-to-remove-prefix-or-suffix.js";
import FURB192 from "./refurb/sorted-min-max.js";
import G010 from "./logging/logging-warn.js";
import I001 from "./isort/unsorted-imports.js";
import I002 from "./isort/missing-required-import.js";
import ISC001 from "./implicit-concat/single-line-implicit-string-concatenation.js";
import ISC002 from "./implicit-concat/multi-line-implicit-string-concatenation.js";
import ISC003 from "./implicit-concat/explicit-string-concatenation.js";
import ISC004 from "./implicit-concat/implicit-string-concatenation-in-collection-literal.js";
import LOG001 from "./logging/direct-logger-instantiation.js";
import LOG002 from "./logging/file-path-as-logger-name.js";
import LOG009 from "./logging/logging-warn-constant.js";
import LOG014 from "./logging/logging-exc-info-outside-except-handler.js";
import NPY001 from "./numpy/numpy-deprecated-type-alias.js";
import NPY003 from "./numpy/numpy-deprecated-function.js";
import NPY201 from "./numpy/numpy2-deprecation.js";
import PERF101 from "./perflint/unnecessary-list-cast.js";
import PERF102 from "./perflint/incorrect-dict-iterator.js";
import PIE790 from "./pie/unnecessary-placeholder.js";
import PIE794 from "./pie/duplicate-class-field-definition.js";
import PIE796 from "./pie/non-unique-enums.js";
import PIE800 from "./pie/unnecessary-spread.js";
import PIE804 from "./pie/unnecessary-dict-kwargs.js";
import PIE807 from "./pie/reimplemented-container-builtin.js";
import PIE808 from "./pie/unnecessary-range-start.js";
import PIE810 from "./pie/multiple-starts-ends-with.js";
import PLC0208 from "./pylint/iteration-over-set.js";
import PLC0414 from "./pylint/useless-import-alias.js";
import PLE0118 from "./pylint/load-before-global-declaration.js";
import PLE1142 from "./pylint/await-outside-async.js";
import PLE1519 from "./pylint/singledispatch-method.js";
import PLE1520 from "./pylint/singledispatchmethod-function.js";
import PLE2510 from "./pylint/unescaped-backspace-character.js";
import PLE2512 from "./pylint/unescaped-substitute-character.js";
import PLE2513 from "./pylint/unescaped-escape-character.js";
import PLE2514 from "./pylint/unescaped-null-character.js";
import PLE2515 from "./pylint/unescaped-zero-width-space-character.js";
import PLR0402 from "./pylint/manual-from-import.js";
import PLR1711 from "./pylint/useless-return.js";
import PLR1716 from "./pylint/boolean-chained-comparison.js";
import PLR1722 from "./pylint/sys-exit-alias.js";
import PLR1730 from "./pylint/if-stmt-min-max.js";
import PLR1733 from "./pylint/unnecessary-dict-index-lookup.js";
import PLR1736 from "./pylint/unnecessary-list-index-lookup.js";
import PLR2044 from "./pylint/empty-comment.js";
import PLW0120 from "./pylint/useless-else-on-loop.js";
import PLW0133 from "./pylint/useless-exception-statement.js";
import PLW0245 from "./pylint/super-without-brackets.js";
import PLW1507 from "./pylint/shallow-copy-environ.js";
import PLW1508 from "./pylint/invalid-envvar-default.js";
import PLW1510 from "./pylint/subprocess-run-without-check.js";
import PT006 from "./pytest/pytest-parametrize-names-wrong-type.js";
import PT009 from "./pytest/pytest-unittest-assertion.js";
import PT014 from "./pytest/pytest-duplicate-parametrize-test-cases.js";
import PT020 from "./pytest/pytest-deprecated-yield-fixture.js";
import PT025 from "./pytest/pytest-erroneous-use-fixtures-on-fixture.js";
import PT026 from "./pytest/pytest-use-fixtures-without-arguments.js";
import PT027 from "./pytest/pytest-unittest-raises-assertion.js";
import PTH210 from "./pathlib/invalid-pathlib-with-suffix.js";
import PYI009 from "./pyi/pass-statement-stub-body.js";
import PYI010 from "./pyi/non-empty-stub-body.js";
import PYI012 from "./pyi/pass-in-stub-class-body.js";
import PYI013 from "./pyi/ellipsis-in-non-empty-class-body.js";
import PYI015 from "./pyi/assignment-default-in-stub.js";
import PYI016 from "./pyi/duplicate-union-member.js";
import PYI018 from "./pyi/unused-private-type-var.js";
import PYI019 from "./pyi/custom-type-var-for-self.js";
import PYI020 from "./pyi/quoted-annotation-in-stub.js";
import PYI025 from "./pyi/unaliased-collections-abc-set-import.js";
import PYI026 from "./pyi/unannotated-type-alias-in-stub.js";
import PYI029 from "./pyi/str-or-repr-defined-in-stub.js";
import PYI030 from "./pyi/unnecessary-literal-union.js";
import PYI032 from "./pyi/any-eq-ne-annotation.js";
import PYI034 from "./pyi/non-self-return-type.js";
import PYI036 from "./pyi/bad-exit-annotation.js";
import PYI041 from "./pyi/redundant-numeric-union.js";
import PYI044 from "./pyi/future-annotations-in-stub.js";
import PYI055 from "./pyi/unnecessary-type-union.js";
import PYI058 from "./pyi/iter-method-with-generator-return-annotation.js";
import PYI059 from "./pyi/generic-not-last-base-class.js";
import PYI061 from "./pyi/redundant-none-literal.js";
import PYI062 from "./pyi/duplicate-literal-member.js";
import PYI064 from "./pyi/redundant-final-literal.js";
import RET501 from "./returns/unnecessary-return-none.js";
import RET502 from "./returns/implicit-return-value.js";
import RET503 from "./returns/implicit-return.js";
import RET504 from "./returns/unnecessary-assign.js";
import RET505 from "./returns/unnecessary-else-after-return.js";
import RET506 from "./returns/unnecessary-else-after-raise.js";
import RET507 from "./returns/unnecessary-else-after-continue.js";
import RET508 from "./returns/unnecessary-else-after-break.js";
import RUF005 from "./ruff/collection-literal-concatenation.js";
import RUF007 from "./ruff/zip-instead-of-pairwise.js";
import RUF010 from "./ruff/explicit-f-string-type-conversion.js";
import RUF013 from "./ruff/implicit-optional.js";
import RUF015 from "./ruff/unnecessary-iterable-allocation-for-first-element.js";
import RUF017 from "./ruff/quadratic-list-summation.js";
import RUF019 from "./ruff/unnecessary-key-check.js";
import RUF020 from "./ruff/never-union.js";
import RUF022 from "./ruff/unsorted-dunder-all.js";
import RUF023 from "./ruff/unsorted-dunder-slots.js";
import RUF024 from "./ruff/mutable-fromkeys-value.js";
import RUF026 from "./ruff/default-factory-kwarg.js";
import RUF028 from "./ruff/invalid-formatter-suppression-comment.js";
import RUF030 from "./ruff/assert-with-print-message.js";
import RUF032 from "./ruff/decimal-from-float-literal.js";
import RUF033 from "./ruff/post-init-default.js";
import RUF039 from "./ruff/unraw-re-pattern.js";
import RUF041 from "./ruff/unnecessary-nested-literal.js";
import RUF046 from "./ruff/unnecessary-cast-to-int.js";
import RUF051 from "./ruff/if-key-in-dict-del.js";
import RUF052 from "./ruff/used-dummy-variable.js";
import RUF053 from "./ruff/class-with-mixed-type-vars.js";
import RUF055 from "./ruff/unnecessary-regular-expression.js";
import RUF057 from "./ruff/unnecessary-round.js";
import RUF058 from "./ruff/starmap-zip.js";
import RUF059 from "./ruff/unused-unpacked-variable.js";
import RUF068 from "./ruff/duplicate-entry-in-dunder-all.js";
import RUF100 from "./ruff/unused-suppression-comment.js";
import RUF101 from "./ruff/renamed-rule-in-suppression-comment.js";
import SIM101 from "./simplify/duplicate-isinstance-call.js";
import SIM102 from "./simplify/collapsible-if.js";
import SIM103 from "./simplify/needless-bool.js";
import SIM105 from "./simplify/suppressible-exception.js";
import SIM107 from "./simplify/return-in-try-except-finally.js";
import SIM108 from "./simplify/if-else-assignment-to-same-variable.js";
import SIM109 from "./simplify/compare-with-tuple.js";
import SIM110 from "./simplify/reimplemented-builtin.js";
import SIM112 from "./simplify/uncapitalized-environment-variables.js";
import SIM113 from "./simplify/manual-loop-counter.js";
import SIM114 from "./simplify/if-with-identical-branches.js";
import SIM115 from "./simplify/open-file-without-context-manager.js";
import SIM116 from "./simplify/if-else-block-instead-of-dict-lookup.js";
import SIM117 from "./simplify/multiple-with-statements.js";
import SIM118 from "./simplify/in-dict-keys.js";
import SIM201 from "./simplify/negate-equal-op.js";
import SIM202 from "./simplify/negate-not-equal-op.js";
import SIM208 from "./simplify/double-negation.js";
import SIM210 from "./simplify/if-expr-with-true-false.js";
import SIM211 from "./simplify/if-expr-with-false-true.js";
import SIM212 from "./simplify/if-expr-with-negated-else-as-condition.js";
import SIM220 from "./simplify/expr-and-not-expr.js";
import SIM221 from "./simplify/expr-or-not-expr.js";
import SIM222 from "./simplify/expr-or-true.js";
import SIM223 from "./simplify/expr-and-false.js";
import SIM300 from "./simplify/yoda-conditions.js";
import SIM401 from "./simplify/if-else-block-instead-of-dict-get.js";
import SIM905 from "./simplify/split-static-string.js";
import SIM910 from "./simplify/dict-get-with-none-default.js";
import SIM911 from "./simplify/zip-dict-keys-and-values.js";
import TC004 from "./type-checking/runtime-import-in-type-checking-block.js";
import TC005 from "./type-checking/empty-type-checking-block.js";
import TC007 from "./type-checking/unquoted-type-alias.js";
import TC010 from "./type-checking/runtime-string-union.js";
import TRY201 from "./exceptions/verbose-raise.js";
import UP001 from "./pyupgrade/useless-metaclass-type.js";
import UP003 from "./pyupgrade/type-of-primitive.js";
import UP004 from "./pyupgrade/useless-object-inheritance.js";
import UP005 from "./pyupgrade/deprecated-unittest-alias.js";
import UP006 from "./pyupgrade/non-pep585-annotation.js";
import UP007 from "./pyupgrade/non-pep604-annotation-union.js";
import UP008 from "./pyupgrade/redundant-super-arguments.js";
import UP009 from "./pyupgrade/utf8-encoding-declaration.js";
import UP010 from "./pyupgrade/unnecessary-future-import.js";
import UP011 from "./pyupgrade/lru-cache-call-without-arguments.js";
import UP012 from "./pyupgrade/unnecessary-encode-utf8.js";
import UP013 from "./pyupgrade/functional-typed-dict.js";
import UP014 from "./pyupgrade/functional-named-tuple.js";
import UP015 from "./pyupgrade/redundant-open-modes.js";
import UP017 from "./pyupgrade/datetime-timezone-utc.js";
import UP018 from "./pyupgrade/unnecessary-literal-constructor.js";
import UP019 from "./pyupgrade/typing-text-str-alias.js";
import UP020 from "./pyupgrade/open-alias.js";
import UP021 from "./pyupgrade/subprocess-run-with-universal-newlines.js";
import UP022 from "./pyupgrade/subprocess-run-with-piped-stdout-and-stderr.js";
import UP023 from "./pyupgrade/deprecated-c-element-tree.js";
import UP024 from "./pyupgrade/os-error-alias.js";
import UP025 from "./pyupgrade/unicode-kind-prefix.js";
import UP026 from "./pyupgrade/deprecated-mock-import.js";
import UP028 from "./pyupgrade/yield-in-for-loop.js";
import UP029 from "./pyupgrade/unnecessary-builtin-import.js";
import UP030 from "./pyupgrade/unnecessary-positional-str-format-indices.js";
import UP031 from "./pyupgrade/printf-string-formatting.js";
import UP032 from "./pyupgrade/str-format.js";
import UP033 from "./pyupgrade/lru-cache-with-maxsize-none.js";
import UP034 from "./pyupgrade/extraneous-parentheses.js";
import UP035 from "./pyupgrade/deprecated-import.js";
import UP036 from "./pyupgrade/outdated-version-block.js";
import UP037 from "./pyupgrade/quoted-annotation.js";
import UP039 from "./pyupgrade/unnecessary-class-parentheses.js";
import UP040 from "./pyupgrade/non-pep695-type-alias.js";
import UP041 from "./pyupgrade/timeout-error-alias.js";
import UP042 from "./pyupgrade/manual-str-enum.js";
import UP043 from "./pyupgrade/unnecessary-default-type-arguments.js";
import UP044 from "./pyupgrade/non-pep646-unpack.js";
import UP045 from "./pyupgrade/non-pep604-annotation-optional.js";
import UP046 from "./pyupgrade/non-pep695-generic-class.js";
import UP047 from "./pyupgrade/non-pep695-generic-function.js";
import UP049 from "./pyupgrade/private-type-parameter.js";
import UP050 from "./pyupgrade/useless-class-metaclass-type.js";
import W291 from "./pycodestyle/trailing-whitespace.js";
import W292 from "./pycodestyle/missing-newline-at-end-of-file.js";
import W293 from "./pycodestyle/blank-line-with-whitespace.js";
import W605 from "./pycodestyle/invalid-escape-sequence.js";

export const builtinRules: readonly Rule[] = [
  AIR001,
  AIR002,
  AIR301,
  AIR302,
  AIR303,
  AIR311,
  AIR312,
  AIR321,
  ASYNC105,
  ASYNC115,
  ASYNC116,
  B002,
  B003,
  B004,
  B005,
  B006,
  B007,
  B008,
  B009,
  B010,
  B011,
  B012,
  B013,
  B014,
  B015,
  B016,
  B017,
  B018,
  B019,
  B020,
  B021,
  B022,
  B023,
  B024,
  B025,
  B026,
  B027,
  B028,
  B029,
  B030,
  B031,
  B032,
  B033,
  B034,
  B035,
  B039,
  B904,
  B905,
  B911,
  B912,
  BUR001,
  C400,
  C401,
  C402,
  C403,
  C404,
  C405,
  C406,
  C408,
  C409,
  C410,
  C411,
  C413,
  C414,
  C415,
  C416,
  C417,
  C418,
  C419,
  C420,
  COM818,
  E401,
  E402,
  E501,
  E701,
  E702,
  E703,
  E711,
  E712,
  E713,
  E714,
  E721,
  E722,
  E731,
  E741,
  E742,
  E743,
  EXE004,
  F401,
  F402,
  F403,
  F404,
  F405,
  F406,
  F407,
  F501,
  F502,
  F503,
  F504,
  F505,
  F506,
  F507,
  F508,
  F509,
  F521,
  F522,
  F523,
  F524,
  F525,
  F541,
  F601,
  F602,
  F621,
  F622,
  F631,
  F632,
  F633,
  F634,
  F701,
  F702,
  F704,
  F706,
  F707,
  F722,
  F811,
  F821,
  F822,
  F823,
  F841,
  F842,
  F901,
  FA100,
  FA102,
  FLY002,
  FURB105,
  FURB122,
  FURB129,
  FURB132,
  FURB136,
  FURB157,
  FURB161,
  FURB162,
  FURB163,
  FURB166,
  FURB167,
  FURB168,
  FURB169,
  FURB177,
  FURB181,
  FURB188,
  FURB192,
  G010,
  I001,
  I002,
  ISC001,
  ISC002,
  ISC003,
  ISC004,
  LOG001,
  LOG002,
  LOG009,
  LOG014,
  NPY001,
  NPY003,
  NPY201,
  PERF101,
  PERF102,
  PIE790,
  PIE794,
  PIE796,
  PIE800,
  PIE804,
  PIE807,
  PIE808,
  PIE810,
  PLC0208,
  PLC0414,
  PLE0118,
  PLE1142,
  PLE1519,
  PLE1520,
  PLE2510,
  PLE2512,
  PLE2513,
  PLE2514,
  PLE2515,
  PLR0402,
  PLR1711,
  PLR1716,
  PLR1722,
  PLR1730,
  PLR1733,
  PLR1736,
  PLR2044,
  PLW0120,
  PLW0133,
  PLW0245,
  PLW1507,
  PLW1508,
  PLW1510,
  PT006,
  PT009,
  PT014,
  PT020,
  PT025,
  PT026,
  PT027,
  PTH210,
  PYI009,
  PYI010,
  PYI012,
  PYI013,
  PYI015,
  PYI016,
  PYI018,
  PYI019,
  PYI020,
  PYI025,
  PYI026,
  PYI029,
  PYI030,
  PYI032,
  PYI034,
  PYI036,
  PYI041,
  PYI044,
  PYI055,
  PYI058,
  PYI059,
  PYI061,
  PYI062,
  PYI064,
  RET501,
  RET502,
  RET503,
  RET504,
  RET505,
  RET506,
  RET507,
  RET508,
  RUF005,
  RUF007,
  RUF010,
  RUF013,
  RUF015,
  RUF017,
  RUF019,
  RUF020,
  RUF022,
  RUF023,
  RUF024,
  RUF026,
  RUF028,
  RUF030,
  RUF032,
  RUF033,
  RUF039,
  RUF041,
  RUF046,
  RUF051,
  RUF052,
  RUF053,
  RUF055,
  RUF057,
  RUF058,
  RUF059,
  RUF068,
  RUF100,
  RUF101,
  SIM101,
  SIM102,
  SIM103,
  SIM105,
  SIM107,
  SIM108,
  SIM109,
  SIM110,
  SIM112,
  SIM113,
  SIM114,
  SIM115,
  SIM116,
  SIM117,
  SIM118,
  SIM201,
  SIM202,
  SIM208,
  SIM210,
  SIM211,
  SIM212,
  SIM220,
  SIM221,
  SIM222,
  SIM223,
  SIM300,
  SIM401,
  SIM905,
  SIM910,
  SIM911,
  TC004,
  TC005,
  TC007,
  TC010,
  TRY201,
  UP001,
  UP003,
  UP004,
  UP005,
  UP006,
  UP007,
  UP008,
  UP009,
  UP010,
  UP011,
  UP012,
  UP013,
  UP014,
  UP015,
  UP017,
  UP018,
  UP019,
  UP020,
  UP021,
  UP022,
  UP023,
  UP024,
  UP025,
  UP026,
  UP028,
  UP029,
  UP030,
  UP031,
  UP032,
  UP033,
  UP034,
  UP035,
  UP036,
  UP037,
  UP039,
  UP040,
  UP041,
  UP042,
  UP043,
  UP044,
  UP045,
  UP046,
  UP047,
  UP049,
  UP050,
  W291,
  W292,
  W293,
  W605,
];
