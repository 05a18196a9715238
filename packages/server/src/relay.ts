import { Redis } from '@hocuspocus/extension-redis';
import type { onChangePayload } from '@hocuspocus/server';

const REVIEWS = 'annette:reviews';

/** Passes updates and presence between instances. The store needs no lock, so this takes none. */
export class Relay extends Redis {
  /** A connection of its own, since the relay takes every message on the other for a document's. */
  private readonly reviews: Redis['sub'];

  constructor(
    location: string,
    private readonly review: (documentName?: string) => unknown,
  ) {
    const url = URL.canParse(location) ? new URL(location) : undefined;
    if (!url || !/^rediss?:$/.test(url.protocol))
      throw new Error('The Redis URL must start with redis:// or rediss://.');
    super({
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 6379),
      options: {
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || undefined,
        tls: url.protocol === 'rediss:' ? {} : undefined,
        // While Redis is away, messages wait for it.
        maxRetriesPerRequest: null,
      },
    });
    this.reviews = this.sub.duplicate();
  }

  /** Rejects if the first attempt to connect fails. Later failures are logged and retried. */
  async ready(): Promise<void> {
    const clients = [this.pub, this.sub, this.reviews];
    await new Promise((resolve, reject) => {
      for (const client of clients) client.once('error', reject);
      Promise.all(clients.map((client) => client.ping())).then(resolve, reject);
    }).catch((cause: Error) => {
      for (const client of clients) client.on('error', () => {}).disconnect();
      throw new Error(`Cannot reach Redis: ${cause.message}`, { cause });
    });
    for (const client of clients)
      client.on('error', (error: Error) => console.error(`Redis: ${error.message}`));
    await this.reviews.subscribe(REVIEWS);
    this.reviews.on('message', (_: string, message: string) => {
      const [sender, name] = message.split(/\n(.*)/s);
      if (sender !== this.configuration.identifier) this.review(name);
    });
    // A request may have been missed while Redis was away.
    this.reviews.on('ready', () => this.review());
    this.sub.on('ready', () =>
      this.catchUp().catch((error: Error) => console.error(`Redis: ${error.message}`)),
    );
  }

  /** Has the other instances check their clients' rights again. */
  askForReview(documentName: string | undefined): void {
    const message = [
      this.configuration.identifier,
      ...(documentName === undefined ? [] : [documentName]),
    ].join('\n');
    this.pub.publish(REVIEWS, message).catch((error: Error) => console.error(`Redis: ${error.message}`));
  }

  override async onDestroy(): Promise<void> {
    this.reviews.disconnect();
    await super.onDestroy();
  }

  /** Redis drops what is published before an instance has subscribed again, so each then compares its documents. */
  private async catchUp(): Promise<void> {
    // Answered after the subscriptions that reconnecting has renewed.
    await this.sub.ping();
    for (const [documentName, document] of this.instance?.documents ?? [])
      await this.onChange({ documentName, document } as onChangePayload);
  }

  override async onStoreDocument(): Promise<void> {}

  override async afterStoreDocument(): Promise<void> {}
}
