/** A problem that the user can put right. Its message is all that they need to see. */
export class UserError extends Error {
  override readonly name: string = "UserError";
}

/** Settings that cannot be used: a typo, a value of the wrong type, or a file that cannot be read. */
export class SettingsError extends UserError {
  override readonly name: string = "SettingsError";

  /** @param origin The file, or whatever else the settings came from. */
  constructor(origin: string, problem: string) {
    super(`${origin}: ${problem}`);
  }
}

/** The cause of a failure in a few words, without the call and the path that Node adds to a system error. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return /^E[A-Z0-9]+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
}

export function errorCode(error: unknown): string | null {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : null;
}
