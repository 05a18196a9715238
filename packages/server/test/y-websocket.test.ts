import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { WebsocketProvider } from 'y-websocket';
import { board, freePort, launch, until } from './harness.ts';

test('a stock y-websocket client and server work too', async () => {
  const stock = join(
    createRequire(import.meta.url).resolve('@y/websocket-server/package.json'),
    '../src/server.js',
  );
  const env = { HOST: '127.0.0.1', PORT: `${await freePort()}` };
  await launch(process.execPath, [stock], { env }, /running at/);
  const boards = ['a', 'b'].map((name) => {
    const { doc, value } = board();
    const provider = new WebsocketProvider(`ws://127.0.0.1:${env.PORT}`, 'room', doc, {
      WebSocketPolyfill: WebSocket,
      disableBc: true,
    });
    onTestFinished(() => provider.destroy());
    value.likes++;
    value.cards.push(name);
    return value;
  });
  await until(() =>
    expect(boards.map(({ likes, cards }) => [likes, cards.toSorted()])).toEqual(
      Array(2).fill([2, ['a', 'b']]),
    ),
  );
});
