/** JSON Web Tokens, signed with HS256, that say what their bearer may do with which documents. */
import type { Access, Authorize } from './access.ts';

/** Options of `signToken`. */
export interface TokenOptions {
  /** The server's `secret`. */
  secret: string;
  /** Rights by document name. A name that ends in `*` covers all that begin so, and the longest match counts. */
  documents: Readonly<Record<string, Access>>;
  /** Seconds, or a span such as `'15m'`. The default is an hour. */
  expiresIn?: number | string;
  /** Whom it is for. */
  subject?: string;
}

/** HS256 is only as strong as its key, and anyone who has a token can guess at that offline. */
const SHORTEST = 32;

function keyOf(secret: string): Uint8Array {
  if (typeof secret !== 'string' || secret.length < SHORTEST)
    throw new Error(`A secret needs at least ${SHORTEST} characters. Make one with: openssl rand -base64 32`);
  return new TextEncoder().encode(secret);
}

function isAccess(value: unknown): value is Access {
  return value === 'write' || value === 'read' || value === 'none';
}

function accessTo(name: string, documents: unknown): Access {
  const covers = (pattern: string): boolean =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : pattern === name;
  const weight = (pattern: string): number => (pattern === name ? Infinity : pattern.length);
  const rules = Object.entries(documents ?? {}).filter(([pattern]) => covers(pattern));
  const access: unknown = rules.sort(([a], [b]) => weight(b) - weight(a))[0]?.[1];
  return isAccess(access) ? access : 'none';
}

/** Makes a token for a server that has the same secret. Call it in your own back end, for a user who has signed in. */
export async function signToken({
  secret,
  documents,
  expiresIn = '1h',
  subject,
}: TokenOptions): Promise<string> {
  const key = keyOf(secret);
  if (typeof documents !== 'object' || !documents || !Object.values(documents).every(isAccess))
    throw new Error(`signToken needs rights by document, such as { documents: { shop: 'write' } }.`);
  const { SignJWT } = await import('jose');
  const token = new SignJWT({ documents }).setProtectedHeader({ alg: 'HS256' }).setIssuedAt();
  if (subject !== undefined) token.setSubject(subject);
  try {
    token.setExpirationTime(
      typeof expiresIn === 'number' ? Math.ceil(Date.now() / 1000 + expiresIn) : expiresIn,
    );
  } catch (cause) {
    throw new Error(`expiresIn must be seconds, or a span such as "15m", not "${expiresIn}".`, { cause });
  }
  return token.sign(key);
}

/** An `authorize` function for the tokens of `signToken`. Wrap it to refuse some of them. */
export function signedTokens(secret: string): Authorize {
  const key = keyOf(secret);
  return async (token, documentName) => {
    const { errors, jwtVerify } = await import('jose');
    try {
      const { payload } = await jwtVerify(token, key, { algorithms: ['HS256'], requiredClaims: ['exp'] });
      return { access: accessTo(documentName, payload.documents), until: payload.exp! * 1000 };
    } catch (error) {
      if (error instanceof errors.JOSEError) return 'none';
      throw error;
    }
  };
}
