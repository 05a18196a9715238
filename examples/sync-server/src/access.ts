import { createHash, timingSafeEqual } from 'node:crypto';

/** What a client may do with a document. */
export type Access = 'write' | 'read' | 'none';

export type Authorize = (token: string, documentName: string) => Access | Promise<Access>;

const hash = (text: string): Buffer => createHash('sha256').update(text).digest();

/** One token to write every document, and one to read them. */
export function sharedTokens(token: string | undefined, readToken: string | undefined): Authorize {
  if (!token) throw new Error('The server needs a token, or an authorize function.');
  if (token === readToken)
    throw new Error('The read token must differ from the token, or readers could write.');
  const is = (given: string, wanted: string | undefined): boolean =>
    !!wanted && timingSafeEqual(hash(given), hash(wanted));
  return (given) => (is(given, token) ? 'write' : is(given, readToken) ? 'read' : 'none');
}
