import { createHash, timingSafeEqual } from 'node:crypto';

/** What a client may do with a document. */
export type Access = 'write' | 'read' | 'none';

/** Access that ends. The client is then disconnected, and asked for a token again. */
export interface Grant {
  readonly access: Access;
  /** Milliseconds since 1970. */
  readonly until?: number;
}

/** Decides what the bearer of a token may do. If it throws, the client is told to try again. */
export type Authorize = (token: string, documentName: string) => Access | Grant | Promise<Access | Grant>;

const hash = (text: string): Buffer => createHash('sha256').update(text).digest();

/** One token to write every document, and one to read them. Any other is left to `otherwise`. */
export function sharedTokens(token?: string, readToken?: string, otherwise?: Authorize): Authorize {
  if (!token && !otherwise) throw new Error('The server needs a token, a secret, or an authorize function.');
  if (token && token === readToken)
    throw new Error('The read token must differ from the token, or readers could write.');
  const is = (given: string, wanted: string | undefined): boolean =>
    !!wanted && timingSafeEqual(hash(given), hash(wanted));
  return (given, name) =>
    is(given, token) ? 'write' : is(given, readToken) ? 'read' : (otherwise?.(given, name) ?? 'none');
}
