/** Thrown to give up on a fix. It is no `Error`, because collecting a stack would cost more than most fixes do. */
export const DECLINED = Symbol("A fix builder declined outside a fix");

export function decline(): never {
  throw DECLINED;
}
