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

/** Refuses an argument that is not one of this copy's atoms, agents or ports. */
export function notOurs(kind: 'atom' | 'agent' | 'port', fix: string): never {
  const expected = kind === 'port' ? 'one of agent.ports' : `an ${kind}`;
  return fail(
    `invalid-${kind}`,
    `Expected ${expected}. ${fix}; if you did, it may come from a second copy of @annette/core.`,
  );
}
