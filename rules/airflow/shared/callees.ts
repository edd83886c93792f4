import { type Expression, Kind, type SemanticModel, withoutCall } from "burnish/plugin";

const DAG = /^airflow\.(?:.+\.)?(?:DAG|dag)$/;
const OPERATOR = /^airflow\.(?:providers\.(?:\w+\.)+)?operators\.(?:\w+\.)*\w*Operator$/;
const TASK_DECORATOR = /^airflow\.(?:decorators|sdk|operators\.python)\.task(?:\.\w+)?$/;

/** The `DAG` class or the `dag` decorator, from wherever it is imported. */
export function isDag(name: string): boolean {
  return DAG.test(name);
}

/** An operator class of Airflow or of a provider. */
export function isOperator(name: string): boolean {
  return OPERATOR.test(name);
}

/** `task`, or a variant such as `task.branch`. */
export function isTaskDecorator(name: string): boolean {
  return TASK_DECORATOR.test(name);
}

/** Whether an expression is `task`, one of its variants, or a call of either. */
export function makesTask(expression: Expression, semantic: SemanticModel): boolean {
  return isTaskDecorator(semantic.qualifiedName(withoutCall(expression)) ?? "");
}

/** The qualified name of what was called to make a value: directly, or for the variable that holds it. */
export function constructorOf(value: Expression, semantic: SemanticModel): string | null {
  const made = value.kind === Kind.Name ? semantic.bindingOf(value)?.value : value;
  return made?.kind === Kind.Call ? semantic.qualifiedName(made.func) : null;
}
