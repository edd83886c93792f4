// Written by scripts/ruff-facts.mjs. Do not edit.

export const VERSION: string = "0.17.8";

/** Code, name, linter prefix, category, status, and whether it is on by default (d) and in preview (p). */
export const RULES: string = `AIR001 airflow-variable-name-task-id-mismatch AIR style stable p
AIR002 airflow-dag-no-schedule-argument AIR suspicious stable p
AIR003 airflow-variable-get-outside-task AIR suspicious preview p
AIR004 airflow-task-branch-as-short-circuit AIR complexity preview p
AIR201 airflow-xcom-pull-in-template-string AIR complexity preview p
AIR202 airflow-task-implicit-multiple-outputs AIR style preview p
AIR301 airflow3-removal AIR pedantic stable -
AIR302 airflow3-moved-to-provider AIR pedantic stable -
AIR303 airflow3-incompatible-function-signature AIR pedantic stable -
AIR304 airflow3-dag-dynamic-value AIR correctness preview p
AIR311 airflow3-suggested-update AIR pedantic stable -
AIR312 airflow3-suggested-to-move-to-provider AIR pedantic stable -
AIR321 airflow31-moved AIR pedantic preview -
ERA001 commented-out-code ERA pedantic stable -
FAST001 fast-api-redundant-response-model FAST complexity stable p
FAST002 fast-api-non-annotated-dependency FAST style stable p
FAST003 fast-api-unused-path-parameter FAST suspicious stable p
YTT101 sys-version-slice3 YTT suspicious stable dp
YTT102 sys-version2 YTT suspicious stable dp
YTT103 sys-version-cmp-str3 YTT suspicious stable dp
YTT201 sys-version-info0-eq3 YTT suspicious stable dp
YTT202 six-py3 YTT suspicious stable dp
YTT203 sys-version-info1-cmp-int YTT suspicious stable dp
YTT204 sys-version-info-minor-cmp-int YTT suspicious stable dp
YTT301 sys-version0 YTT suspicious stable dp
YTT302 sys-version-cmp-str10 YTT suspicious stable dp
YTT303 sys-version-slice1 YTT suspicious stable dp
ANN001 unannotated-parameter ANN restriction stable -
ANN002 unannotated-args ANN restriction stable -
ANN003 unannotated-kwargs ANN restriction stable -
ANN101 missing-type-self ANN pedantic removed -
ANN102 missing-type-cls ANN pedantic removed -
ANN201 missing-return-annotation-for-public-function ANN restriction stable -
ANN202 missing-return-annotation-for-private-function ANN restriction stable -
ANN204 missing-return-annotation-for-special-method ANN restriction stable -
ANN205 missing-return-annotation-for-static-method ANN restriction stable -
ANN206 missing-return-annotation-for-class-method ANN restriction stable -
ANN401 any-type ANN pedantic stable -
ASYNC100 cancel-scope-no-checkpoint ASYNC suspicious stable dp
ASYNC105 trio-call-not-awaited ASYNC suspicious stable dp
ASYNC109 async-function-with-timeout ASYNC pedantic stable -
ASYNC110 async-busy-wait ASYNC pedantic stable -
ASYNC115 async-zero-sleep ASYNC style stable dp
ASYNC116 long-sleep-not-forever ASYNC suspicious stable dp
ASYNC119 yield-in-context-manager-in-async-generator ASYNC pedantic preview -
ASYNC210 blocking-http-call-in-async-function ASYNC suspicious stable dp
ASYNC212 blocking-http-call-httpx-in-async-function ASYNC suspicious stable p
ASYNC220 create-subprocess-in-async-function ASYNC suspicious stable dp
ASYNC221 run-process-in-async-function ASYNC suspicious stable dp
ASYNC222 wait-for-process-in-async-function ASYNC suspicious stable dp
ASYNC230 blocking-open-call-in-async-function ASYNC suspicious stable dp
ASYNC240 blocking-path-call-in-async-function ASYNC suspicious stable p
ASYNC250 blocking-input-in-async-function ASYNC suspicious stable p
ASYNC251 blocking-sleep-in-async-function ASYNC suspicious stable dp
ASYNC401 pytest-raises-exception-group ASYNC pedantic preview -
S101 assert S restriction stable -
S102 exec S pedantic stable d
S103 bad-file-permissions S pedantic stable -
S104 hardcoded-bind-all-interfaces S pedantic stable -
S105 hardcoded-password-string S pedantic stable -
S106 hardcoded-password-argument S pedantic stable -
S107 hardcoded-password-parameter-default S pedantic stable -
S108 hardcoded-temp-file S pedantic stable -
S110 try-except-pass S suspicious stable dp
S112 try-except-continue S suspicious stable dp
S113 request-without-timeout S pedantic stable -
S201 flask-debug-true S pedantic stable -
S202 tarfile-unsafe-members S pedantic stable -
S301 suspicious-pickle-usage S pedantic stable -
S302 suspicious-marshal-usage S pedantic stable -
S303 suspicious-insecure-hash-usage S pedantic stable -
S304 suspicious-insecure-cipher-usage S pedantic stable -
S305 suspicious-insecure-cipher-mode-usage S pedantic stable -
S306 suspicious-mktemp-usage S suspicious stable p
S307 eval S pedantic stable -
S308 suspicious-mark-safe-usage S pedantic stable -
S310 suspicious-url-open-usage S pedantic stable -
S311 suspicious-non-cryptographic-random-usage S restriction stable -
S312 suspicious-telnetlib-usage S pedantic stable -
S313 suspicious-xmlc-element-tree-usage S pedantic stable -
S314 suspicious-xml-element-tree-usage S pedantic stable -
S315 suspicious-xml-expat-reader-usage S pedantic stable -
S316 suspicious-xml-expat-builder-usage S pedantic stable -
S317 suspicious-xml-sax-usage S pedantic stable -
S318 suspicious-xml-mini-dom-usage S pedantic stable -
S319 suspicious-xml-pull-dom-usage S pedantic stable -
S320 suspicious-xmle-tree-usage S pedantic removed -
S321 suspicious-ftplib-usage S pedantic stable -
S323 suspicious-unverified-context-usage S suspicious stable p
S324 hashlib-insecure-hash-function S pedantic stable -
S401 suspicious-telnetlib-import S suspicious preview p
S402 suspicious-ftplib-import S restriction preview -
S403 suspicious-pickle-import S restriction preview -
S404 suspicious-subprocess-import S restriction preview -
S405 suspicious-xml-etree-import S restriction preview -
S406 suspicious-xml-sax-import S restriction preview -
S407 suspicious-xml-expat-import S restriction preview -
S408 suspicious-xml-minidom-import S restriction preview -
S409 suspicious-xml-pulldom-import S restriction preview -
S410 suspicious-lxml-import S pedantic removed -
S411 suspicious-xmlrpc-import S restriction preview -
S412 suspicious-httpoxy-import S restriction preview -
S413 suspicious-pycrypto-import S restriction preview -
S415 suspicious-pyghmi-import S restriction preview -
S501 request-with-no-cert-validation S suspicious stable p
S502 ssl-insecure-version S suspicious stable p
S503 ssl-with-bad-defaults S suspicious stable p
S504 ssl-with-no-version S suspicious stable p
S505 weak-cryptographic-key S suspicious stable p
S506 unsafe-yaml-load S suspicious stable p
S507 ssh-no-host-key-verification S suspicious stable p
S508 snmp-insecure-version S suspicious stable p
S509 snmp-weak-cryptography S suspicious stable p
S601 paramiko-call S pedantic stable -
S602 subprocess-popen-with-shell-equals-true S pedantic stable -
S603 subprocess-without-shell-equals-true S pedantic stable -
S604 call-with-shell-equals-true S pedantic stable -
S605 start-process-with-a-shell S pedantic stable -
S606 start-process-with-no-shell S pedantic stable -
S607 start-process-with-partial-path S pedantic stable -
S608 suspicious-sql-string-construction S pedantic stable -
S609 unix-command-wildcard-injection S pedantic stable -
S610 django-extra S pedantic stable -
S611 django-raw-sql S pedantic stable -
S612 logging-config-insecure-listen S pedantic stable -
S701 jinja2-autoescape-false S pedantic stable -
S702 mako-templates S pedantic stable -
S704 unsafe-markup-use S pedantic stable -
BLE001 catch-exception-or-base-exception BLE suspicious stable dp
FBT001 boolean-annotated-positional-parameter FBT restriction stable -
FBT002 boolean-positional-parameter-default FBT restriction stable -
FBT003 boolean-positional-value-in-call FBT restriction stable -
B002 unary-prefix-increment-decrement B correctness stable dp
B003 assignment-to-os-environ B suspicious stable dp
B004 unreliable-callable-check B suspicious stable dp
B005 strip-with-duplicate-characters B correctness stable dp
B006 mutable-parameter-default B suspicious stable dp
B007 unused-loop-control-variable B pedantic stable -
B008 function-call-in-parameter-default B suspicious stable dp
B009 getattr-with-constant B complexity stable dp
B010 setattr-with-constant B complexity stable dp
B011 assert-false B pedantic stable -
B012 jump-statement-in-finally B suspicious stable dp
B013 redundant-tuple-in-exception-handler B complexity stable dp
B014 duplicate-handler-exception B correctness stable dp
B015 useless-comparison B correctness stable dp
B016 raise-literal B correctness stable dp
B017 assert-raises-exception-or-base-exception B suspicious stable dp
B018 useless-expression B suspicious stable dp
B019 cached-instance-method B suspicious stable dp
B020 loop-variable-overrides-iterator B suspicious stable dp
B021 f-string-docstring B correctness stable dp
B022 useless-contextlib-suppress B correctness stable dp
B023 function-uses-loop-variable B suspicious stable dp
B024 abstract-base-class-without-abstract-method B suspicious stable p
B025 duplicate-try-block-exception B correctness stable dp
B026 star-arg-after-keyword B suspicious stable dp
B027 empty-method-without-abstract-decorator B suspicious stable p
B028 no-explicit-stacklevel B pedantic stable -
B029 except-with-empty-tuple B correctness stable dp
B030 except-with-non-exception-classes B correctness stable dp
B031 reuse-of-groupby-generator B suspicious stable dp
B032 unintentional-type-annotation B suspicious stable dp
B033 duplicate-value B correctness stable dp
B034 re-sub-positional-arguments B pedantic stable -
B035 static-key-dict-comprehension B correctness stable dp
B039 mutable-contextvar-default B suspicious stable dp
B043 delattr-with-constant B complexity preview p
B901 return-in-generator B suspicious preview p
B903 class-as-data-structure B pedantic preview -
B904 raise-without-from-inside-except B pedantic stable -
B905 zip-without-explicit-strict B pedantic stable -
B909 loop-iterator-mutation B suspicious preview p
B911 batched-without-explicit-strict B pedantic stable -
B912 map-without-explicit-strict B pedantic stable -
A001 builtin-variable-shadowing A pedantic stable -
A002 builtin-parameter-shadowing A pedantic stable -
A003 builtin-attribute-shadowing A pedantic stable -
A004 builtin-import-shadowing A pedantic stable -
A005 stdlib-module-shadowing A pedantic stable -
A006 builtin-lambda-parameter-shadowing A pedantic stable -
COM812 missing-trailing-comma COM formatting stable -
COM818 trailing-comma-on-bare-tuple COM suspicious stable p
COM819 unnecessary-trailing-comma COM formatting stable -
C400 unnecessary-generator-list C4 complexity stable dp
C401 unnecessary-generator-set C4 complexity stable dp
C402 unnecessary-generator-dict C4 complexity stable dp
C403 unnecessary-list-comprehension-set C4 performance stable dp
C404 unnecessary-list-comprehension-dict C4 performance stable dp
C405 unnecessary-literal-set C4 complexity stable dp
C406 unnecessary-literal-dict C4 complexity stable dp
C408 unnecessary-collection-call C4 complexity stable dp
C409 unnecessary-literal-within-tuple-call C4 complexity stable dp
C410 unnecessary-literal-within-list-call C4 complexity stable dp
C411 unnecessary-list-call C4 performance stable dp
C413 unnecessary-list-call-around-sorted C4 performance stable dp
C414 unnecessary-double-cast-or-process C4 performance stable dp
C415 unnecessary-subscript-reversal C4 performance stable dp
C416 unnecessary-comprehension C4 pedantic stable -
C417 unnecessary-map C4 complexity stable dp
C418 unnecessary-literal-within-dict-call C4 performance stable dp
C419 unnecessary-comprehension-in-any-or-all C4 performance stable dp
C420 unnecessary-dict-comprehension-for-iterable C4 complexity stable p
CPY001 missing-copyright-notice CPY restriction stable -
DTZ001 call-datetime-without-tzinfo DTZ restriction stable -
DTZ002 call-datetime-today DTZ suspicious stable dp
DTZ003 call-datetime-utcnow DTZ suspicious stable dp
DTZ004 call-datetime-utcfromtimestamp DTZ suspicious stable dp
DTZ005 call-datetime-now-without-tzinfo DTZ restriction stable -
DTZ006 call-datetime-fromtimestamp DTZ restriction stable -
DTZ007 call-datetime-strptime-without-zone DTZ restriction stable -
DTZ011 call-date-today DTZ restriction stable -
DTZ012 call-date-fromtimestamp DTZ restriction stable -
DTZ901 datetime-min-max DTZ restriction stable -
T100 debugger T10 correctness stable dp
DJ001 django-nullable-model-string-field DJ pedantic stable -
DJ003 django-locals-in-render-function DJ pedantic stable -
DJ006 django-exclude-with-model-form DJ pedantic stable -
DJ007 django-all-with-model-form DJ pedantic stable -
DJ008 django-model-without-dunder-str DJ pedantic stable -
DJ012 django-unordered-body-content-in-model DJ style stable p
DJ013 django-non-leading-receiver-decorator DJ suspicious stable p
EM101 string-literal-in-exception EM pedantic stable -
EM102 f-string-in-exception EM pedantic stable -
EM103 str-format-in-exception EM pedantic stable -
EXE001 non-executable-file-with-shebang EXE suspicious stable dp
EXE002 executable-file-without-shebang EXE correctness stable dp
EXE003 shebang-missing-python EXE pedantic stable -
EXE004 shebang-leading-whitespace EXE suspicious stable dp
EXE005 shebang-not-first-line EXE suspicious stable dp
FIX001 line-contains-fixme FIX restriction stable -
FIX002 line-contains-todo FIX restriction stable -
FIX003 line-contains-xxx FIX restriction stable -
FIX004 line-contains-hack FIX restriction stable -
FA100 future-rewritable-type-annotation FA style stable dp
FA102 future-required-type-annotation FA correctness stable dp
INT001 f-string-in-gettext-call INT suspicious stable dp
INT002 str-format-in-gettext-call INT suspicious stable dp
INT003 printf-in-gettext-call INT suspicious stable dp
ISC001 single-line-implicit-string-concatenation ISC pedantic stable -
ISC002 multi-line-implicit-string-concatenation ISC restriction stable -
ISC003 explicit-string-concatenation ISC restriction stable -
ISC004 implicit-string-concatenation-in-collection-literal ISC suspicious stable dp
ICN001 unconventional-import-alias ICN pedantic stable -
ICN002 banned-import-alias ICN restriction stable -
ICN003 banned-import-from ICN restriction stable -
LOG001 direct-logger-instantiation LOG correctness stable dp
LOG002 file-path-as-logger-name LOG suspicious stable dp
LOG004 logging-exception-outside-except-handler LOG pedantic stable -
LOG007 logging-exception-with-falsy-exc-info LOG pedantic stable -
LOG009 logging-warn-constant LOG suspicious stable dp
LOG014 logging-exc-info-outside-except-handler LOG suspicious stable dp
LOG015 root-logger-call LOG style stable dp
G001 logging-str-format G pedantic stable -
G002 logging-percent-format G pedantic stable -
G003 logging-string-concat G pedantic stable -
G004 logging-f-string G pedantic stable -
G010 logging-warn G suspicious stable dp
G101 logging-extra-attr-clash G correctness stable dp
G201 logging-error-with-exc-info G complexity stable dp
G202 logging-redundant-exc-info G complexity stable dp
INP001 implicit-namespace-package INP pedantic stable -
PIE790 unnecessary-placeholder PIE style stable dp
PIE794 duplicate-class-field-definition PIE correctness stable dp
PIE796 non-unique-enums PIE suspicious stable dp
PIE800 unnecessary-spread PIE complexity stable dp
PIE804 unnecessary-dict-kwargs PIE complexity stable dp
PIE807 reimplemented-container-builtin PIE style stable dp
PIE808 unnecessary-range-start PIE complexity stable dp
PIE810 multiple-starts-ends-with PIE complexity stable dp
T201 print T20 restriction stable -
T203 pprint T20 restriction stable -
PYI001 public-type-var-in-stub PYI suspicious stable dp
PYI002 complex-if-statement-in-stub PYI suspicious stable dp
PYI003 unrecognized-version-info-check-in-stub PYI suspicious stable dp
PYI004 patch-version-comparison-in-stub PYI suspicious stable dp
PYI005 wrong-tuple-length-version-comparison-in-stub PYI suspicious stable dp
PYI006 bad-version-info-comparison PYI suspicious stable dp
PYI007 unrecognized-platform-check-in-stub PYI suspicious stable dp
PYI008 unrecognized-platform-name-in-stub PYI suspicious stable dp
PYI009 pass-statement-stub-body PYI style stable dp
PYI010 non-empty-stub-body PYI correctness stable dp
PYI011 complex-default-for-annotated-parameter-in-stub PYI pedantic stable -
PYI012 pass-in-stub-class-body PYI correctness stable dp
PYI013 ellipsis-in-non-empty-class-body PYI correctness stable dp
PYI014 complex-default-for-unannotated-parameter-in-stub PYI pedantic stable -
PYI015 assignment-default-in-stub PYI style stable dp
PYI016 duplicate-union-member PYI correctness stable dp
PYI017 complex-assignment-in-stub PYI suspicious stable dp
PYI018 unused-private-type-var PYI suspicious stable dp
PYI019 custom-type-var-for-self PYI complexity stable dp
PYI020 quoted-annotation-in-stub PYI style stable dp
PYI021 docstring-in-stub PYI pedantic stable -
PYI024 collections-named-tuple PYI pedantic stable -
PYI025 unaliased-collections-abc-set-import PYI style stable dp
PYI026 unannotated-type-alias-in-stub PYI style stable dp
PYI029 str-or-repr-defined-in-stub PYI style stable dp
PYI030 unnecessary-literal-union PYI complexity stable dp
PYI032 any-eq-ne-annotation PYI suspicious stable dp
PYI033 legacy-type-comment PYI suspicious stable dp
PYI034 non-self-return-type PYI suspicious stable dp
PYI035 unassigned-special-variable-in-stub PYI correctness stable dp
PYI036 bad-exit-annotation PYI suspicious stable dp
PYI041 redundant-numeric-union PYI complexity stable dp
PYI042 snake-case-type-alias PYI style stable dp
PYI043 t-suffixed-type-alias PYI style stable dp
PYI044 future-annotations-in-stub PYI correctness stable dp
PYI045 iter-method-return-iterable PYI correctness stable dp
PYI046 unused-private-protocol PYI suspicious stable dp
PYI047 unused-private-type-alias PYI suspicious stable dp
PYI048 stub-body-multiple-statements PYI correctness stable dp
PYI049 unused-private-typed-dict PYI suspicious stable dp
PYI050 parameter-annotated-with-no-return PYI style stable dp
PYI051 literal-union-with-supertype PYI pedantic stable -
PYI052 unannotated-assignment-in-stub PYI suspicious stable dp
PYI053 string-or-bytes-too-long-in-stub PYI pedantic stable -
PYI054 numeric-literal-too-long-in-stub PYI pedantic stable -
PYI055 unnecessary-type-union PYI complexity stable dp
PYI056 unsupported-method-call-on-all PYI pedantic stable -
PYI057 deprecated-byte-string-type PYI suspicious stable dp
PYI058 iter-method-with-generator-return-annotation PYI style stable dp
PYI059 generic-not-last-base-class PYI correctness stable dp
PYI061 redundant-none-literal PYI complexity stable dp
PYI062 duplicate-literal-member PYI suspicious stable dp
PYI063 pep484-style-positional-only-parameter PYI style stable dp
PYI064 redundant-final-literal PYI complexity stable dp
PYI066 bad-version-info-order PYI style stable dp
PT001 pytest-fixture-incorrect-parentheses-style PT restriction stable -
PT002 pytest-fixture-positional-arguments PT pedantic stable -
PT003 pytest-extraneous-scope-function PT complexity stable p
PT004 pytest-missing-fixture-name-underscore PT pedantic removed -
PT005 pytest-incorrect-fixture-name-underscore PT pedantic removed -
PT006 pytest-parametrize-names-wrong-type PT restriction stable -
PT007 pytest-parametrize-values-wrong-type PT restriction stable -
PT008 pytest-patch-with-lambda PT complexity stable p
PT009 pytest-unittest-assertion PT pedantic stable -
PT010 pytest-raises-without-exception PT correctness stable dp
PT011 pytest-raises-too-broad PT pedantic stable -
PT012 pytest-raises-with-multiple-statements PT suspicious stable p
PT013 pytest-incorrect-pytest-import PT pedantic stable -
PT014 pytest-duplicate-parametrize-test-cases PT correctness stable dp
PT015 pytest-assert-always-false PT pedantic stable -
PT016 pytest-fail-without-message PT restriction stable -
PT017 pytest-assert-in-except PT pedantic stable -
PT018 pytest-composite-assertion PT restriction stable -
PT019 pytest-fixture-parameter-without-value PT pedantic stable -
PT020 pytest-deprecated-yield-fixture PT suspicious stable dp
PT021 pytest-fixture-finalizer-callback PT pedantic stable -
PT022 pytest-useless-yield-fixture PT pedantic stable -
PT023 pytest-incorrect-mark-parentheses-style PT restriction stable -
PT024 pytest-unnecessary-asyncio-mark-on-fixture PT correctness stable p
PT025 pytest-erroneous-use-fixtures-on-fixture PT correctness stable dp
PT026 pytest-use-fixtures-without-arguments PT correctness stable dp
PT027 pytest-unittest-raises-assertion PT pedantic stable -
PT028 pytest-parameter-with-default-value PT pedantic stable -
PT029 pytest-warns-without-warning PT pedantic preview -
PT030 pytest-warns-too-broad PT pedantic stable -
PT031 pytest-warns-with-multiple-statements PT suspicious stable dp
Q000 bad-quotes-inline-string Q formatting stable -
Q001 bad-quotes-multiline-string Q formatting stable -
Q002 bad-quotes-docstring Q formatting stable -
Q003 avoidable-escaped-quote Q formatting stable -
Q004 unnecessary-escaped-quote Q formatting stable -
RSE102 unnecessary-paren-on-raise-exception RSE restriction stable -
RET501 unnecessary-return-none RET style stable dp
RET502 implicit-return-value RET pedantic stable -
RET503 implicit-return RET pedantic stable -
RET504 unnecessary-assign RET pedantic stable -
RET505 unnecessary-else-after-return RET pedantic stable -
RET506 unnecessary-else-after-raise RET pedantic stable -
RET507 unnecessary-else-after-continue RET pedantic stable -
RET508 unnecessary-else-after-break RET pedantic stable -
SLF001 private-member-access SLF pedantic stable -
SIM101 duplicate-isinstance-call SIM complexity stable dp
SIM102 collapsible-if SIM style stable dp
SIM103 needless-bool SIM complexity stable dp
SIM105 suppressible-exception SIM pedantic stable -
SIM107 return-in-try-except-finally SIM correctness stable dp
SIM108 if-else-assignment-to-same-variable SIM pedantic stable -
SIM109 compare-with-tuple SIM pedantic stable -
SIM110 reimplemented-builtin SIM complexity stable p
SIM112 uncapitalized-environment-variables SIM pedantic stable -
SIM113 manual-loop-counter SIM complexity stable dp
SIM114 if-with-identical-branches SIM style stable dp
SIM115 open-file-without-context-manager SIM suspicious stable dp
SIM116 if-else-block-instead-of-dict-lookup SIM pedantic stable -
SIM117 multiple-with-statements SIM complexity stable dp
SIM118 in-dict-keys SIM pedantic stable d
SIM201 negate-equal-op SIM complexity stable dp
SIM202 negate-not-equal-op SIM complexity stable dp
SIM208 double-negation SIM complexity stable dp
SIM210 if-expr-with-true-false SIM complexity stable dp
SIM211 if-expr-with-false-true SIM complexity stable dp
SIM212 if-expr-with-negated-else-as-condition SIM pedantic stable -
SIM220 expr-and-not-expr SIM correctness stable dp
SIM221 expr-or-not-expr SIM correctness stable dp
SIM222 expr-or-true SIM complexity stable dp
SIM223 expr-and-false SIM complexity stable dp
SIM300 yoda-conditions SIM pedantic stable -
SIM401 if-else-block-instead-of-dict-get SIM complexity stable dp
SIM905 split-static-string SIM complexity stable dp
SIM910 dict-get-with-none-default SIM complexity stable p
SIM911 zip-dict-keys-and-values SIM complexity stable dp
SLOT000 no-slots-in-str-subclass SLOT pedantic stable -
SLOT001 no-slots-in-tuple-subclass SLOT pedantic stable -
SLOT002 no-slots-in-namedtuple-subclass SLOT pedantic stable -
TID251 banned-api TID restriction stable -
TID252 relative-imports TID restriction stable -
TID253 banned-module-level-imports TID restriction stable -
TID254 lazy-import-mismatch TID restriction stable -
TID255 lazy-import-immediately-resolved TID correctness stable p
TD001 invalid-todo-tag TD restriction stable -
TD002 missing-todo-author TD restriction stable -
TD003 missing-todo-link TD restriction stable -
TD004 missing-todo-colon TD restriction stable -
TD005 missing-todo-description TD restriction stable -
TD006 invalid-todo-capitalization TD restriction stable -
TD007 missing-space-after-todo-colon TD formatting stable -
TC001 typing-only-first-party-import TC pedantic stable -
TC002 typing-only-third-party-import TC pedantic stable -
TC003 typing-only-standard-library-import TC pedantic stable -
TC004 runtime-import-in-type-checking-block TC correctness stable dp
TC005 empty-type-checking-block TC suspicious stable dp
TC006 cast-with-unquoted-type TC pedantic stable -
TC007 unquoted-type-alias TC correctness stable dp
TC008 quoted-type-alias TC pedantic preview -
TC010 runtime-string-union TC correctness stable dp
ARG001 unused-function-parameter ARG pedantic stable -
ARG002 unused-method-parameter ARG pedantic stable -
ARG003 unused-class-method-parameter ARG pedantic stable -
ARG004 unused-static-method-parameter ARG pedantic stable -
ARG005 unused-lambda-parameter ARG pedantic stable -
PTH100 os-path-abspath PTH pedantic stable -
PTH101 os-chmod PTH pedantic stable -
PTH102 os-mkdir PTH pedantic stable -
PTH103 os-makedirs PTH pedantic stable -
PTH104 os-rename PTH pedantic stable -
PTH105 os-replace PTH pedantic stable -
PTH106 os-rmdir PTH pedantic stable -
PTH107 os-remove PTH pedantic stable -
PTH108 os-unlink PTH pedantic stable -
PTH109 os-getcwd PTH pedantic stable -
PTH110 os-path-exists PTH pedantic stable -
PTH111 os-path-expanduser PTH pedantic stable -
PTH112 os-path-isdir PTH pedantic stable -
PTH113 os-path-isfile PTH pedantic stable -
PTH114 os-path-islink PTH pedantic stable -
PTH115 os-readlink PTH pedantic stable -
PTH116 os-stat PTH pedantic stable -
PTH117 os-path-isabs PTH pedantic stable -
PTH118 os-path-join PTH pedantic stable -
PTH119 os-path-basename PTH pedantic stable -
PTH120 os-path-dirname PTH pedantic stable -
PTH121 os-path-samefile PTH pedantic stable -
PTH122 os-path-splitext PTH pedantic stable -
PTH123 builtin-open PTH pedantic stable -
PTH124 py-path PTH suspicious stable dp
PTH201 path-constructor-current-directory PTH complexity stable p
PTH202 os-path-getsize PTH pedantic stable -
PTH203 os-path-getatime PTH pedantic stable -
PTH204 os-path-getmtime PTH pedantic stable -
PTH205 os-path-getctime PTH pedantic stable -
PTH206 os-sep-split PTH pedantic stable -
PTH207 glob PTH pedantic stable -
PTH208 os-listdir PTH pedantic stable -
PTH210 invalid-pathlib-with-suffix PTH correctness stable dp
PTH211 os-symlink PTH pedantic stable -
FLY002 unnecessary-str-join FLY complexity stable dp
I001 unsorted-imports I style stable dp
I002 missing-required-import I restriction stable -
C901 complex-structure C90 restriction stable -
NPY001 numpy-deprecated-type-alias NPY suspicious stable p
NPY002 numpy-legacy-random NPY suspicious stable p
NPY003 numpy-deprecated-function NPY suspicious stable p
NPY201 numpy2-deprecation NPY suspicious stable p
N801 non-camel-case-class-name N pedantic stable -
N802 non-lowercase-function-name N pedantic stable -
N803 non-lowercase-parameter-name N pedantic stable -
N804 class-method-receiver-not-named-cls N pedantic stable -
N805 instance-method-receiver-not-named-self N pedantic stable -
N806 non-lowercase-variable-in-function N pedantic stable -
N807 dunder-function-name N pedantic stable -
N811 constant-imported-as-non-constant N pedantic stable -
N812 lowercase-imported-as-non-lowercase N pedantic stable -
N813 camel-case-imported-as-lowercase N pedantic stable -
N814 camel-case-imported-as-constant N pedantic stable -
N815 mixed-case-variable-in-class-scope N pedantic stable -
N816 mixed-case-variable-in-global-scope N pedantic stable -
N817 camel-case-imported-as-acronym N pedantic stable -
N818 exception-class-without-error-suffix N pedantic stable -
N999 invalid-module-name N style stable dp
PD002 pandas-use-of-inplace-argument PD pedantic stable -
PD003 pandas-use-of-dot-is-null PD pedantic stable -
PD004 pandas-use-of-dot-not-null PD pedantic stable -
PD007 pandas-use-of-dot-ix PD pedantic stable -
PD008 pandas-use-of-dot-at PD pedantic stable -
PD009 pandas-use-of-dot-iat PD pedantic stable -
PD010 pandas-use-of-dot-pivot-or-unstack PD pedantic stable -
PD011 pandas-use-of-dot-values PD pedantic stable -
PD012 pandas-use-of-dot-read-table PD complexity stable p
PD013 pandas-use-of-dot-stack PD pedantic stable -
PD015 pandas-use-of-pd-merge PD style stable p
PD101 pandas-nunique-constant-series-check PD pedantic stable -
PD901 pandas-df-variable-name PD pedantic removed -
PERF101 unnecessary-list-cast PERF performance stable dp
PERF102 incorrect-dict-iterator PERF complexity stable dp
PERF203 try-except-in-loop PERF pedantic stable -
PERF401 manual-list-comprehension PERF pedantic stable -
PERF402 manual-list-copy PERF complexity stable dp
PERF403 manual-dict-comprehension PERF pedantic stable -
E101 mixed-spaces-and-tabs E formatting stable -
E111 indentation-with-invalid-multiple E formatting preview -
E112 no-indented-block E pedantic preview -
E113 unexpected-indentation E pedantic preview -
E114 indentation-with-invalid-multiple-comment E formatting preview -
E115 no-indented-block-comment E formatting preview -
E116 unexpected-indentation-comment E formatting preview -
E117 over-indented E formatting preview -
E201 whitespace-after-open-bracket E formatting preview -
E202 whitespace-before-close-bracket E formatting preview -
E203 whitespace-before-punctuation E formatting preview -
E204 whitespace-after-decorator E formatting preview -
E211 whitespace-before-open-bracket E formatting preview -
E221 multiple-spaces-before-operator E formatting preview -
E222 multiple-spaces-after-operator E formatting preview -
E223 tab-before-operator E formatting preview -
E224 tab-after-operator E formatting preview -
E225 missing-whitespace-around-operator E formatting preview -
E226 missing-whitespace-around-arithmetic-operator E formatting preview -
E227 missing-whitespace-around-bitwise-or-shift-operator E formatting preview -
E228 missing-whitespace-around-modulo-operator E formatting preview -
E231 missing-whitespace E formatting preview -
E241 multiple-spaces-after-comma E formatting preview -
E242 tab-after-comma E formatting preview -
E251 unexpected-spaces-around-argument-or-parameter-equals E formatting preview -
E252 missing-whitespace-around-parameter-equals E formatting preview -
E261 too-few-spaces-before-inline-comment E formatting preview -
E262 no-space-after-inline-comment E formatting preview -
E265 no-space-after-block-comment E formatting preview -
E266 multiple-leading-hashes-for-block-comment E formatting preview -
E271 multiple-spaces-after-keyword E formatting preview -
E272 multiple-spaces-before-keyword E formatting preview -
E273 tab-after-keyword E formatting preview -
E274 tab-before-keyword E formatting preview -
E275 missing-whitespace-after-keyword E formatting preview -
E301 missing-blank-line-before-method E formatting preview -
E302 missing-blank-lines-before-top-level-definition E formatting preview -
E303 too-many-blank-lines E formatting preview -
E304 blank-line-after-decorator E formatting preview -
E305 missing-blank-lines-after-top-level-definition E formatting preview -
E306 missing-blank-line-before-nested-definition E formatting preview -
E401 multiple-imports-on-one-line E pedantic stable -
E402 module-import-not-at-top-of-file E pedantic stable -
E501 line-too-long E formatting stable -
E502 redundant-backslash E formatting preview -
E701 multiple-statements-on-one-line-colon E formatting stable -
E702 multiple-statements-on-one-line-semicolon E formatting stable -
E703 useless-semicolon E formatting stable -
E711 none-comparison E pedantic stable -
E712 true-false-comparison E pedantic stable -
E713 not-in-test E complexity stable p
E714 not-is-test E complexity stable p
E721 type-comparison E pedantic stable -
E722 bare-except E suspicious stable dp
E731 lambda-assignment E pedantic stable -
E741 ambiguous-variable-name E pedantic stable -
E742 ambiguous-class-name E pedantic stable -
E743 ambiguous-function-name E pedantic stable -
E902 io-error E correctness stable dp
E999 syntax-error E correctness removed -
W191 tab-indentation W formatting stable -
W291 trailing-whitespace W formatting stable -
W292 missing-newline-at-end-of-file W formatting stable -
W293 blank-line-with-whitespace W formatting stable -
W391 too-many-newlines-at-end-of-file W formatting preview -
W505 doc-line-too-long W formatting stable -
W605 invalid-escape-sequence W correctness stable dp
DOC102 extraneous-docstring-parameter DOC pedantic preview -
DOC201 missing-docstring-returns-section DOC restriction preview -
DOC202 extraneous-docstring-returns-section DOC pedantic preview -
DOC402 missing-docstring-yields-section DOC restriction preview -
DOC403 extraneous-docstring-yields-section DOC pedantic preview -
DOC501 undocumented-raised-exception DOC restriction preview -
DOC502 extraneous-docstring-exception DOC pedantic preview -
D100 undocumented-public-module D restriction stable -
D101 undocumented-public-class D restriction stable -
D102 undocumented-public-method D restriction stable -
D103 undocumented-public-function D restriction stable -
D104 undocumented-public-package D restriction stable -
D105 undocumented-magic-method D restriction stable -
D106 undocumented-public-nested-class D restriction stable -
D107 undocumented-public-init D restriction stable -
D200 unnecessary-multiline-docstring D formatting stable -
D201 blank-line-before-function-docstring D formatting stable -
D202 blank-line-after-function-docstring D formatting stable -
D203 incorrect-blank-line-before-class-docstring D formatting stable -
D204 incorrect-blank-line-after-class-docstring D formatting stable -
D205 incorrect-blank-line-after-docstring-summary D formatting stable -
D206 docstring-tab-indentation D formatting stable -
D207 under-indented-docstring-line D formatting stable -
D208 over-indented-docstring-line D formatting stable -
D209 missing-newline-after-last-docstring-paragraph D formatting stable -
D210 whitespace-around-docstring-text D formatting stable -
D211 blank-line-before-class-docstring D formatting stable -
D212 multiline-docstring-summary-on-separate-line D formatting stable -
D213 multiline-docstring-summary-on-first-line D formatting stable -
D214 over-indented-docstring-section D pedantic stable -
D215 over-indented-docstring-section-underline D pedantic stable -
D300 unconventional-docstring-quotes D formatting stable -
D301 escape-sequence-in-docstring D suspicious stable p
D400 docstring-summary-without-period D restriction stable -
D401 non-imperative-docstring-summary D restriction stable -
D402 signature-in-docstring D pedantic stable -
D403 docstring-starts-with-lowercase-letter D restriction stable -
D404 docstring-starts-with-this D restriction stable -
D405 incorrectly-capitalized-docstring-section-name D restriction stable -
D406 missing-newline-after-docstring-section-name D pedantic stable -
D407 missing-docstring-section-underline D pedantic stable -
D408 blank-line-before-docstring-section-underline D pedantic stable -
D409 incorrect-docstring-section-underline-length D pedantic stable -
D410 missing-blank-line-after-docstring-section D pedantic stable -
D411 missing-blank-line-before-docstring-section D pedantic stable -
D412 extra-blank-line-before-docstring-section-content D formatting stable -
D413 missing-blank-line-after-last-docstring-section D formatting stable -
D414 empty-docstring-section D pedantic stable -
D415 docstring-summary-without-terminal-punctuation D restriction stable -
D416 docstring-section-name-without-colon D pedantic stable -
D417 undocumented-parameter D pedantic stable -
D418 overload-with-docstring D restriction stable -
D419 empty-docstring D suspicious stable dp
D420 incorrect-docstring-section-order D restriction preview -
D421 property-docstring-starts-with-verb D restriction preview -
F401 unused-import F suspicious stable dp
F402 import-shadowed-by-loop-var F suspicious stable dp
F403 star-import F pedantic stable -
F404 late-future-import F correctness stable dp
F405 possibly-undefined-name-with-star-import F pedantic stable -
F406 non-module-level-star-import F correctness stable dp
F407 future-feature-not-defined F correctness stable dp
F501 percent-format-invalid-syntax F correctness stable dp
F502 percent-format-expected-mapping F correctness stable dp
F503 percent-format-expected-sequence F correctness stable dp
F504 percent-format-unused-named-arguments F correctness stable dp
F505 percent-format-missing-argument F correctness stable dp
F506 percent-format-mixed-positional-and-named F correctness stable dp
F507 percent-format-positional-count-mismatch F correctness stable dp
F508 percent-format-star-requires-sequence F correctness stable dp
F509 percent-format-unsupported-format-character F correctness stable dp
F521 str-format-invalid-syntax F correctness stable dp
F522 str-format-unused-keyword-arguments F correctness stable dp
F523 str-format-unused-positional-arguments F correctness stable dp
F524 str-format-missing-arguments F correctness stable dp
F525 str-format-mixed-placeholder-numbering F correctness stable dp
F541 f-string-missing-placeholders F complexity stable dp
F601 multi-value-repeated-key-literal F correctness stable dp
F602 multi-value-repeated-key-variable F correctness stable dp
F621 expressions-in-star-assignment F correctness stable dp
F622 multiple-starred-expressions F correctness stable dp
F631 assert-tuple F correctness stable dp
F632 is-literal F suspicious stable dp
F633 invalid-print-syntax F correctness stable dp
F634 if-tuple F correctness stable dp
F701 break-outside-loop F correctness stable dp
F702 continue-outside-loop F correctness stable dp
F704 yield-outside-function F correctness stable dp
F706 return-outside-function F correctness stable dp
F707 default-except-not-last F correctness stable dp
F722 forward-annotation-syntax-error F pedantic stable -
F811 redefined-while-unused F suspicious stable dp
F821 undefined-name F correctness stable dp
F822 undefined-export F suspicious stable dp
F823 undefined-local F correctness stable dp
F841 unused-variable F correctness stable dp
F842 unused-annotation F correctness stable dp
F901 raise-not-implemented F correctness stable dp
PGH001 pygrep-hooks-eval PGH pedantic removed -
PGH002 deprecated-log-warn PGH suspicious removed -
PGH003 blanket-type-ignore PGH pedantic stable -
PGH004 blanket-noqa PGH pedantic stable -
PGH005 invalid-mock-access PGH suspicious stable dp
PLC0105 type-name-incorrect-variance PL style stable dp
PLC0131 type-bivariance PL correctness stable dp
PLC0132 type-param-name-mismatch PL suspicious stable dp
PLC0205 single-string-slots PL suspicious stable dp
PLC0206 dict-index-missing-items PL complexity stable dp
PLC0207 missing-maxsplit-arg PL performance stable p
PLC0208 iteration-over-set PL performance stable dp
PLC0414 useless-import-alias PL pedantic stable d
PLC0415 import-outside-top-level PL pedantic stable -
PLC1802 len-test PL pedantic stable -
PLC1901 compare-to-empty-string PL pedantic preview -
PLC2401 non-ascii-name PL restriction stable -
PLC2403 non-ascii-import-name PL restriction stable -
PLC2701 import-private-name PL pedantic preview -
PLC2801 unnecessary-dunder-call PL complexity preview p
PLC3002 unnecessary-direct-lambda-call PL complexity stable dp
PLE0100 yield-in-init PL correctness stable dp
PLE0101 return-in-init PL correctness stable dp
PLE0115 nonlocal-and-global PL correctness stable dp
PLE0116 continue-in-finally PL correctness stable dp
PLE0117 nonlocal-without-binding PL correctness stable dp
PLE0118 load-before-global-declaration PL correctness stable dp
PLE0211 method-without-parameters PL suspicious preview p
PLE0237 non-slot-assignment PL pedantic stable -
PLE0241 duplicate-bases PL correctness stable p
PLE0302 unexpected-special-method-signature PL suspicious stable p
PLE0303 invalid-length-return-type PL suspicious stable dp
PLE0304 invalid-bool-return-type PL suspicious stable dp
PLE0305 invalid-index-return-type PL suspicious stable dp
PLE0307 invalid-str-return-type PL suspicious stable dp
PLE0308 invalid-bytes-return-type PL suspicious stable dp
PLE0309 invalid-hash-return-type PL suspicious stable dp
PLE0604 invalid-all-object PL correctness stable dp
PLE0605 invalid-all-format PL correctness stable dp
PLE0643 potential-index-error PL correctness stable dp
PLE0704 misplaced-bare-raise PL suspicious stable dp
PLE1132 repeated-keyword-argument PL correctness stable dp
PLE1141 dict-iter-missing-items PL suspicious preview p
PLE1142 await-outside-async PL correctness stable dp
PLE1205 logging-too-many-arguments PL correctness stable dp
PLE1206 logging-too-few-arguments PL correctness stable dp
PLE1300 bad-string-format-character PL correctness stable dp
PLE1307 bad-string-format-type PL correctness stable dp
PLE1310 bad-str-strip-call PL correctness stable dp
PLE1507 invalid-getenv-key PL correctness stable dp
PLE1519 singledispatch-method PL suspicious stable dp
PLE1520 singledispatchmethod-function PL suspicious stable dp
PLE1700 yield-from-in-async-function PL correctness stable dp
PLE2502 bidirectional-unicode PL suspicious stable dp
PLE2510 unescaped-backspace-character PL suspicious stable dp
PLE2512 unescaped-substitute-character PL suspicious stable dp
PLE2513 unescaped-escape-character PL suspicious stable dp
PLE2514 unescaped-null-character PL correctness stable dp
PLE2515 unescaped-zero-width-space-character PL suspicious stable dp
PLE4703 modified-iterating-set PL suspicious preview p
PLR0124 comparison-with-itself PL suspicious stable dp
PLR0133 comparison-of-constant PL complexity stable dp
PLR0202 non-decorator-classmethod PL complexity preview p
PLR0203 non-decorator-staticmethod PL complexity preview p
PLR0206 property-with-parameters PL correctness stable dp
PLR0402 manual-from-import PL complexity stable dp
PLR0904 too-many-public-methods PL restriction preview -
PLR0911 too-many-return-statements PL restriction stable -
PLR0912 too-many-branches PL restriction stable -
PLR0913 too-many-parameters PL restriction stable -
PLR0914 too-many-locals PL restriction preview -
PLR0915 too-many-statements PL restriction stable -
PLR0916 too-many-boolean-expressions PL restriction preview -
PLR0917 too-many-positional-parameters PL restriction stable -
PLR1701 repeated-isinstance-calls PL complexity removed -
PLR1702 too-many-nested-blocks PL restriction preview -
PLR1704 redefined-parameter-from-local PL suspicious stable dp
PLR1706 and-or-ternary PL pedantic removed -
PLR1708 raise-stop-iteration-in-generator PL correctness stable dp
PLR1711 useless-return PL complexity stable dp
PLR1712 swap-with-temporary-variable PL complexity preview p
PLR1714 repeated-equality-comparison PL pedantic stable -
PLR1716 boolean-chained-comparison PL style stable dp
PLR1722 sys-exit-alias PL suspicious stable dp
PLR1730 if-stmt-min-max PL complexity stable dp
PLR1733 unnecessary-dict-index-lookup PL complexity stable dp
PLR1736 unnecessary-list-index-lookup PL complexity stable dp
PLR2004 magic-value-comparison PL pedantic stable -
PLR2044 empty-comment PL style stable dp
PLR5501 collapsible-else-if PL pedantic stable -
PLR6104 non-augmented-assignment PL pedantic preview -
PLR6201 literal-membership PL pedantic preview -
PLR6301 unused-self PL pedantic preview -
PLW0108 unnecessary-lambda PL style stable p
PLW0120 useless-else-on-loop PL complexity stable dp
PLW0127 self-assigning-variable PL suspicious stable dp
PLW0128 redeclared-assigned-name PL correctness stable dp
PLW0129 assert-string-literal PL correctness stable dp
PLW0131 named-expr-without-context PL complexity stable dp
PLW0133 useless-exception-statement PL correctness stable dp
PLW0177 nan-comparison PL correctness stable dp
PLW0211 bad-staticmethod-parameter PL suspicious stable dp
PLW0244 redefined-slots-in-subclass PL correctness preview p
PLW0245 super-without-brackets PL correctness stable dp
PLW0406 import-self PL suspicious stable dp
PLW0602 global-variable-not-assigned PL style stable dp
PLW0603 global-statement PL restriction stable -
PLW0604 global-at-module-level PL correctness stable dp
PLW0642 self-or-cls-assignment PL suspicious stable dp
PLW0711 binary-op-exception PL suspicious stable dp
PLW0717 too-many-statements-in-try-clause PL restriction preview -
PLW1501 bad-open-mode PL correctness stable dp
PLW1507 shallow-copy-environ PL correctness stable dp
PLW1508 invalid-envvar-default PL suspicious stable dp
PLW1509 subprocess-popen-preexec-fn PL suspicious stable dp
PLW1510 subprocess-run-without-check PL suspicious stable dp
PLW1514 unspecified-encoding PL suspicious preview p
PLW1641 eq-without-hash PL pedantic stable -
PLW2101 useless-with-lock PL correctness stable dp
PLW2901 redefined-for-or-with-target PL pedantic stable -
PLW3201 bad-dunder-method-name PL pedantic preview -
PLW3301 nested-min-max PL pedantic stable -
UP001 useless-metaclass-type UP complexity stable dp
UP003 type-of-primitive UP complexity stable dp
UP004 useless-object-inheritance UP complexity stable dp
UP005 deprecated-unittest-alias UP suspicious stable dp
UP006 non-pep585-annotation UP suspicious stable dp
UP007 non-pep604-annotation-union UP complexity stable dp
UP008 redundant-super-arguments UP complexity stable dp
UP009 utf8-encoding-declaration UP complexity stable dp
UP010 unnecessary-future-import UP complexity stable dp
UP011 lru-cache-call-without-arguments UP complexity stable dp
UP012 unnecessary-encode-utf8 UP complexity stable dp
UP013 functional-typed-dict UP style stable p
UP014 functional-named-tuple UP style stable dp
UP015 redundant-open-modes UP complexity stable p
UP017 datetime-timezone-utc UP style stable dp
UP018 unnecessary-literal-constructor UP complexity stable dp
UP019 typing-text-str-alias UP suspicious stable dp
UP020 open-alias UP style stable dp
UP021 subprocess-run-with-universal-newlines UP style stable dp
UP022 subprocess-run-with-piped-stdout-and-stderr UP complexity stable dp
UP023 deprecated-c-element-tree UP suspicious stable dp
UP024 os-error-alias UP suspicious stable dp
UP025 unicode-kind-prefix UP complexity stable dp
UP026 deprecated-mock-import UP suspicious stable dp
UP027 unpacked-list-comprehension UP pedantic removed -
UP028 yield-in-for-loop UP complexity stable dp
UP029 unnecessary-builtin-import UP suspicious stable dp
UP030 unnecessary-positional-str-format-indices UP complexity stable dp
UP031 printf-string-formatting UP complexity stable dp
UP032 str-format UP complexity stable dp
UP033 lru-cache-with-maxsize-none UP complexity stable dp
UP034 extraneous-parentheses UP complexity stable dp
UP035 deprecated-import UP suspicious stable dp
UP036 outdated-version-block UP suspicious stable dp
UP037 quoted-annotation UP complexity stable dp
UP038 non-pep604-isinstance UP pedantic removed -
UP039 unnecessary-class-parentheses UP formatting stable d
UP040 non-pep695-type-alias UP complexity stable dp
UP041 timeout-error-alias UP suspicious stable dp
UP042 manual-str-enum UP suspicious stable p
UP043 unnecessary-default-type-arguments UP complexity stable dp
UP044 non-pep646-unpack UP complexity stable dp
UP045 non-pep604-annotation-optional UP complexity stable dp
UP046 non-pep695-generic-class UP complexity stable dp
UP047 non-pep695-generic-function UP complexity stable dp
UP048 while-one UP style preview p
UP049 private-type-parameter UP style stable dp
UP050 useless-class-metaclass-type UP complexity stable dp
UP051 deprecated-abc-decorator UP suspicious preview p
UP052 context-manager-iterator UP suspicious preview p
FURB101 manual-path-read FURB pedantic preview -
FURB103 manual-path-write FURB pedantic preview -
FURB105 print-empty-string FURB complexity stable dp
FURB110 if-expr-with-body-as-condition FURB complexity stable p
FURB113 repeated-append FURB performance preview p
FURB116 sliced-integer-base-conversion FURB pedantic stable -
FURB118 reimplemented-operator FURB pedantic preview -
FURB122 for-loop-writes FURB complexity stable dp
FURB129 readlines-in-for FURB performance stable dp
FURB131 delete-full-slice FURB complexity preview p
FURB132 check-and-remove-from-set FURB complexity stable dp
FURB136 if-expr-min-max FURB complexity stable dp
FURB140 reimplemented-starmap FURB pedantic preview -
FURB142 for-loop-set-mutations FURB complexity preview p
FURB145 slice-copy FURB complexity preview p
FURB148 unnecessary-enumerate FURB complexity preview p
FURB152 hardcoded-math-constant FURB suspicious preview p
FURB154 consecutive-global-or-nonlocal-statements FURB restriction preview -
FURB156 hardcoded-string-charset FURB complexity preview p
FURB157 verbose-decimal-constructor FURB complexity stable dp
FURB161 bit-count FURB complexity stable dp
FURB162 fromisoformat-replace-z FURB complexity stable dp
FURB163 redundant-log-base FURB correctness stable dp
FURB164 unnecessary-from-float FURB pedantic stable -
FURB166 int-on-sliced-str FURB complexity stable dp
FURB167 regex-flag-alias FURB style stable dp
FURB168 isinstance-type-none FURB complexity stable dp
FURB169 type-none-comparison FURB complexity stable dp
FURB171 single-item-membership-test FURB complexity stable p
FURB177 implicit-cwd FURB complexity stable dp
FURB180 meta-class-abc-meta FURB complexity preview p
FURB181 hashlib-digest-hex FURB complexity stable dp
FURB187 list-reverse-copy FURB pedantic stable -
FURB188 slice-to-remove-prefix-or-suffix FURB complexity stable dp
FURB189 subclass-builtin FURB suspicious preview p
FURB192 sorted-min-max FURB performance stable dp
RUF001 ambiguous-unicode-character-string RUF pedantic stable -
RUF002 ambiguous-unicode-character-docstring RUF pedantic stable -
RUF003 ambiguous-unicode-character-comment RUF pedantic stable -
RUF005 collection-literal-concatenation RUF pedantic stable -
RUF006 asyncio-dangling-task RUF pedantic stable -
RUF007 zip-instead-of-pairwise RUF complexity stable dp
RUF008 mutable-dataclass-field-default RUF suspicious stable dp
RUF009 function-call-in-dataclass-field-default RUF suspicious stable dp
RUF010 explicit-f-string-type-conversion RUF complexity stable dp
RUF011 ruff-static-key-dict-comprehension RUF correctness removed -
RUF012 mutable-class-default RUF suspicious stable dp
RUF013 implicit-optional RUF suspicious stable dp
RUF015 unnecessary-iterable-allocation-for-first-element RUF performance stable dp
RUF016 invalid-index-type RUF correctness stable dp
RUF017 quadratic-list-summation RUF performance stable dp
RUF018 assignment-in-assert RUF suspicious stable dp
RUF019 unnecessary-key-check RUF complexity stable dp
RUF020 never-union RUF correctness stable dp
RUF021 unclear-boolean-precedence RUF style stable p
RUF022 unsorted-dunder-all RUF style stable dp
RUF023 unsorted-dunder-slots RUF style stable dp
RUF024 mutable-fromkeys-value RUF suspicious stable dp
RUF026 default-factory-kwarg RUF correctness stable dp
RUF027 possibly-missing-f-string-prefix RUF suspicious preview p
RUF028 invalid-formatter-suppression-comment RUF suspicious stable dp
RUF029 unused-async RUF pedantic preview -
RUF030 assert-with-print-message RUF correctness stable dp
RUF031 incorrectly-parenthesized-tuple-in-subscript RUF restriction preview -
RUF032 decimal-from-float-literal RUF suspicious stable dp
RUF033 post-init-default RUF suspicious stable dp
RUF034 if-expr-with-identical-branches RUF correctness stable dp
RUF035 ruff-unsafe-markup-use RUF pedantic removed -
RUF036 none-not-at-end-of-union RUF style stable p
RUF037 unnecessary-empty-iterable-within-deque-call RUF complexity stable p
RUF038 redundant-bool-literal RUF complexity preview p
RUF039 unraw-re-pattern RUF pedantic preview -
RUF040 non-string-literal-as-assert-message RUF suspicious stable dp
RUF041 unnecessary-nested-literal RUF complexity stable dp
RUF043 pytest-raises-ambiguous-pattern RUF style stable p
RUF045 implicit-class-var-in-dataclass RUF suspicious preview p
RUF046 unnecessary-cast-to-int RUF complexity stable dp
RUF047 needless-else RUF complexity preview p
RUF048 map-int-version-parsing RUF suspicious stable dp
RUF049 dataclass-enum RUF correctness stable dp
RUF050 unnecessary-if RUF complexity preview p
RUF051 if-key-in-dict-del RUF complexity stable dp
RUF052 used-dummy-variable RUF pedantic preview -
RUF053 class-with-mixed-type-vars RUF correctness stable dp
RUF054 indented-form-feed RUF correctness preview p
RUF055 unnecessary-regular-expression RUF complexity preview p
RUF056 falsy-dict-get-fallback RUF complexity preview p
RUF057 unnecessary-round RUF complexity stable dp
RUF058 starmap-zip RUF complexity stable dp
RUF059 unused-unpacked-variable RUF suspicious stable dp
RUF060 in-empty-collection RUF correctness stable p
RUF061 pytest-legacy-callable-form RUF style stable p
RUF063 access-annotations-from-class-dict RUF suspicious stable dp
RUF064 non-octal-permissions RUF suspicious stable p
RUF065 logging-eager-conversion RUF performance preview p
RUF066 property-without-return RUF correctness preview p
RUF067 non-empty-init-module RUF restriction preview -
RUF068 duplicate-entry-in-dunder-all RUF correctness stable dp
RUF069 float-equality-comparison RUF pedantic preview -
RUF070 unnecessary-assign-before-yield RUF pedantic preview -
RUF071 os-path-commonprefix RUF suspicious stable p
RUF072 useless-finally RUF complexity preview p
RUF073 f-string-percent-format RUF suspicious preview p
RUF074 incorrect-decorator-order RUF correctness preview p
RUF075 fallible-context-manager RUF suspicious preview p
RUF077 method-receiver-default RUF suspicious preview p
RUF100 unused-suppression-comment RUF suspicious stable dp
RUF101 renamed-rule-in-suppression-comment RUF suspicious stable dp
RUF102 unknown-rule-in-suppression-comment RUF suspicious stable p
RUF103 invalid-suppression-comment RUF suspicious stable p
RUF104 unmatched-suppression-comment RUF suspicious stable p
RUF105 noqa-comments RUF style preview p
RUF106 rule-codes-in-suppression-comments RUF style preview p
RUF200 invalid-pyproject-toml RUF correctness stable dp
RUF201 rule-codes-in-selectors RUF style preview p
RUF202 renamed-rule RUF suspicious preview p
TRY002 raise-exception-or-base-exception TRY style stable dp
TRY003 raise-exception-with-message TRY pedantic stable -
TRY004 type-check-without-type-error TRY style stable dp
TRY200 reraise-no-cause TRY pedantic removed -
TRY201 verbose-raise TRY complexity stable dp
TRY203 useless-try-except TRY complexity stable dp
TRY300 try-consider-else TRY pedantic stable -
TRY301 raise-within-try TRY pedantic stable -
TRY400 logging-error-instead-of-exception TRY pedantic stable -
TRY401 redundant-exception-in-logging-message TRY complexity stable dp
- empty-percent-format-cell - pedantic preview -
- pytest-fixture-autouse - restriction preview -
- shared-clock-mock - suspicious preview p
- tarfile-ignore-zeros-true - pedantic preview -
- unnecessary-comprehension-in-reduction - pedantic preview -
- unnecessary-regular-expression-compile - complexity preview p
- unnecessary-reversed-call-around-sorted - complexity preview p`;

export const REDIRECTS: string = `C9 C90
T1 T10
T2 T20
M RUF100
M0 RUF100
M001 RUF100
I2 TID2
I25 TID25
I252 TID252
TYP TC
TYP001 TC001
SIM111 SIM110
PIE802 C419
PLW0130 B033
PLW0117 PLW0177
PLR1701 SIM101
PGH001 S307
PGH002 G010
TRY200 B904
TRY302 TRY203
RUF004 B026
RUF011 B035
RUF025 C420
RUF035 S704
T001 FIX001
T002 FIX002
T003 FIX003
T004 FIX004
R RET
R5 RET5
R50 RET50
R501 RET501
R502 RET502
R503 RET503
R504 RET504
R505 RET505
R506 RET506
R507 RET507
R508 RET508
IC ICN
IC0 ICN0
IC00 ICN00
IC001 ICN001
IC002 ICN001
IC003 ICN001
IC004 ICN001
U UP
U0 UP0
U00 UP00
U01 UP01
U001 UP001
U003 UP003
U004 UP004
U005 UP005
U006 UP006
U007 UP007
U008 UP008
U009 UP009
U010 UP010
U011 UP011
U012 UP012
U013 UP013
U014 UP014
U015 UP015
U016 UP016
U017 UP017
U019 UP019
PDV PD
PDV0 PD0
PDV01 PD01
PDV9 PD9
PDV90 PD90
PDV901 PD901
PDV002 PD002
PDV003 PD003
PDV004 PD004
PDV007 PD007
PDV008 PD008
PDV009 PD009
PDV010 PD010
PDV011 PD011
PDV012 PD012
PDV013 PD013
PDV015 PD015
TRIO ASYNC1
TRIO1 ASYNC1
TRIO10 ASYNC10
TRIO11 ASYNC11
TRIO100 ASYNC100
TRIO105 ASYNC105
TRIO109 ASYNC109
TRIO110 ASYNC110
TRIO115 ASYNC115
TCH TC
TCH001 TC001
TCH002 TC002
TCH003 TC003
TCH004 TC004
TCH005 TC005
TCH006 TC010
TCH010 TC010`;

export const OPTIONS: string = `analyze.detect-string-imports
analyze.direction
analyze.exclude
analyze.include-dependencies
analyze.preview
analyze.string-imports-min-dots
analyze.type-checking-imports
builtins
cache-dir
exclude
extend
extend-exclude
extend-include
extension
fix
fix-only
force-exclude
format.docstring-code-format
format.docstring-code-line-length
format.exclude
format.indent-style
format.line-ending
format.nested-string-quote-style
format.preview
format.quote-style
format.skip-magic-trailing-comma
include
indent-width
line-length
lint.allowed-confusables
lint.dummy-variable-rgx
lint.exclude
lint.explicit-preview-rules
lint.extend-fixable
lint.extend-ignore deprecated
lint.extend-per-file-ignores
lint.extend-safe-fixes
lint.extend-select
lint.extend-unsafe-fixes
lint.external
lint.fixable
lint.flake8-annotations.allow-star-arg-any
lint.flake8-annotations.ignore-fully-untyped
lint.flake8-annotations.mypy-init-return
lint.flake8-annotations.suppress-dummy-args
lint.flake8-annotations.suppress-none-returning
lint.flake8-bandit.allowed-markup-calls
lint.flake8-bandit.check-typed-exception
lint.flake8-bandit.extend-markup-names
lint.flake8-bandit.hardcoded-tmp-directory
lint.flake8-bandit.hardcoded-tmp-directory-extend
lint.flake8-boolean-trap.extend-allowed-calls
lint.flake8-bugbear.extend-immutable-calls
lint.flake8-builtins.allowed-modules
lint.flake8-builtins.builtins-allowed-modules deprecated
lint.flake8-builtins.builtins-ignorelist deprecated
lint.flake8-builtins.builtins-strict-checking deprecated
lint.flake8-builtins.ignorelist
lint.flake8-builtins.strict-checking
lint.flake8-comprehensions.allow-dict-calls-with-keyword-arguments
lint.flake8-copyright.author
lint.flake8-copyright.min-file-size
lint.flake8-copyright.notice-rgx
lint.flake8-errmsg.max-string-length
lint.flake8-gettext.extend-function-names
lint.flake8-gettext.function-names
lint.flake8-implicit-str-concat.allow-multiline
lint.flake8-import-conventions.aliases
lint.flake8-import-conventions.banned-aliases
lint.flake8-import-conventions.banned-from
lint.flake8-import-conventions.extend-aliases
lint.flake8-pytest-style.fixture-parentheses
lint.flake8-pytest-style.mark-parentheses
lint.flake8-pytest-style.parametrize-names-type
lint.flake8-pytest-style.parametrize-values-row-type
lint.flake8-pytest-style.parametrize-values-type
lint.flake8-pytest-style.raises-extend-require-match-for
lint.flake8-pytest-style.raises-require-match-for
lint.flake8-pytest-style.warns-extend-require-match-for
lint.flake8-pytest-style.warns-require-match-for
lint.flake8-quotes.avoid-escape
lint.flake8-quotes.docstring-quotes
lint.flake8-quotes.inline-quotes
lint.flake8-quotes.multiline-quotes
lint.flake8-self.extend-ignore-names
lint.flake8-self.ignore-names
lint.flake8-tidy-imports.ban-lazy
lint.flake8-tidy-imports.ban-relative-imports
lint.flake8-tidy-imports.banned-api
lint.flake8-tidy-imports.banned-module-level-imports
lint.flake8-tidy-imports.extend-banned-api
lint.flake8-tidy-imports.require-lazy
lint.flake8-type-checking.exempt-modules
lint.flake8-type-checking.quote-annotations
lint.flake8-type-checking.runtime-evaluated-base-classes
lint.flake8-type-checking.runtime-evaluated-decorators
lint.flake8-type-checking.strict
lint.flake8-unused-arguments.ignore-variadic-names
lint.future-annotations
lint.ignore
lint.ignore-init-module-imports deprecated
lint.isort.case-sensitive
lint.isort.classes
lint.isort.combine-as-imports
lint.isort.constants
lint.isort.default-section
lint.isort.detect-same-package
lint.isort.extra-standard-library
lint.isort.force-single-line
lint.isort.force-sort-within-sections
lint.isort.force-to-top
lint.isort.force-wrap-aliases
lint.isort.forced-separate
lint.isort.from-first
lint.isort.import-heading
lint.isort.known-first-party
lint.isort.known-local-folder
lint.isort.known-third-party
lint.isort.length-sort
lint.isort.length-sort-straight
lint.isort.lines-after-imports
lint.isort.lines-between-types
lint.isort.no-lines-before
lint.isort.no-sections
lint.isort.order-by-type
lint.isort.relative-imports-order
lint.isort.required-imports
lint.isort.section-order
lint.isort.sections
lint.isort.single-line-exclusions
lint.isort.split-on-trailing-comma
lint.isort.variables
lint.logger-objects
lint.mccabe.max-complexity
lint.pep8-naming.classmethod-decorators
lint.pep8-naming.extend-ignore-names
lint.pep8-naming.ignore-names
lint.pep8-naming.staticmethod-decorators
lint.per-file-ignores
lint.preview
lint.pycodestyle.ignore-overlong-task-comments
lint.pycodestyle.max-doc-length
lint.pycodestyle.max-line-length
lint.pydoclint.ignore-one-line-docstrings
lint.pydocstyle.convention
lint.pydocstyle.ignore-decorators
lint.pydocstyle.ignore-var-parameters
lint.pydocstyle.property-decorators
lint.pyflakes.allowed-unused-imports
lint.pyflakes.extend-generics
lint.pylint.allow-dunder-method-names
lint.pylint.allow-magic-value-types
lint.pylint.allow-magic-values
lint.pylint.extend-allow-magic-values
lint.pylint.max-args
lint.pylint.max-bool-expr
lint.pylint.max-branches
lint.pylint.max-locals
lint.pylint.max-nested-blocks
lint.pylint.max-positional-args
lint.pylint.max-public-methods
lint.pylint.max-returns
lint.pylint.max-statements
lint.pylint.max-statements-in-try
lint.pyupgrade.keep-runtime-typing
lint.ruff.allowed-markup-calls deprecated
lint.ruff.extend-markup-names deprecated
lint.ruff.parenthesize-tuple-in-subscript
lint.ruff.strictly-empty-init-modules
lint.select
lint.task-tags
lint.typing-extensions
lint.typing-modules
lint.unfixable
namespace-packages
output-format
output-prefer-rule-codes
per-file-target-version
preview
required-version
respect-gitignore
show-fixes
src
target-version
unsafe-fixes`;
