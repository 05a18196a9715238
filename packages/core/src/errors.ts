/** The one error class of every Annette package. `code` is stable; the message is for people. */
export class AnnetteError extends Error {
  override readonly name = 'AnnetteError';

  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Throws an `AnnetteError`; usable where an expression is needed. */
export function fail(code: string, message: string, options?: ErrorOptions): never {
  throw new AnnetteError(code, message, options);
}
