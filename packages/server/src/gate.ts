import type { Extension, onAuthenticatePayload } from '@hocuspocus/server';
import type { WebSocket } from 'ws';
import type { Access, Authorize, Grant } from './access.ts';
import { Close, orTryAgain } from './hang-up.ts';

/** One client's right to one document. */
interface Pass {
  readonly socket: WebSocket;
  readonly token: string;
  readonly documentName: string;
  access?: Access;
}

/** A longer delay would overflow, and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Lets clients in, and sends them out again when their rights end. */
export class Gate implements Extension {
  private readonly passes = new Set<Pass>();

  constructor(private readonly authorize: Authorize) {}

  async onAuthenticate({
    token,
    documentName,
    connectionConfig,
    context,
  }: onAuthenticatePayload): Promise<void> {
    const { socket } = context as { socket: WebSocket };
    const pass: Pass = { socket, token, documentName };
    let timer: NodeJS.Timeout | undefined;
    this.passes.add(pass);
    socket.once('close', () => (this.passes.delete(pass), clearTimeout(timer)));
    const { access, until } = await orTryAgain(socket, 'Rights cannot be checked now', () => this.ask(pass));
    pass.access = access;
    // With no message, so that Hocuspocus does not log each refusal.
    if (access === 'none' || socket.readyState !== socket.OPEN) throw new Error();
    connectionConfig.readOnly = access === 'read';
    if (until !== undefined)
      timer = setTimeout(
        () => socket.close(Close.Rights, 'The token has expired'),
        Math.min(until - Date.now(), LONGEST_TIMER),
      );
  }

  /** Asks again about each client of a document, or of all, and disconnects those whose rights are not what they were. */
  async review(documentName?: string): Promise<void> {
    const check = async (pass: Pass): Promise<void> => {
      const { socket, access: old } = pass;
      // One that is still being let in may be so on the old rights.
      const { access } = old
        ? await orTryAgain(socket, 'Rights cannot be checked now', () => this.ask(pass))
        : {};
      if (!old || access !== old) socket.close(Close.Rights, 'The rights have changed');
    };
    const passes = [...this.passes].filter(
      (pass) => (documentName ?? pass.documentName) === pass.documentName,
    );
    await Promise.allSettled(passes.map(check));
  }

  private async ask({ token, documentName }: Pass): Promise<Grant> {
    const answer = await this.authorize(token, documentName);
    const { access, until }: Grant = typeof answer === 'object' && answer ? answer : { access: answer };
    const isCurrent = until === undefined || until > Date.now();
    return isCurrent && (access === 'write' || access === 'read')
      ? { access, ...(until && { until }) }
      : { access: 'none' };
  }
}
