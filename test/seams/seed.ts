import { vi } from 'vitest';
import * as Y from 'yjs';
import { seeded } from '../simulation/random.js';

/** Ids, and the names of replicas and writers, decide ties. From here on they follow from the seed. */
export function seedNames(seed) {
  const random = seeded(seed);
  vi.spyOn(Math, 'random').mockImplementation(random);
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((array) => array.map(() => random() * 2 ** 32));
}

/** Yjs keeps its own source of randomness. */
export function newDoc() {
  return Object.assign(new Y.Doc(), { clientID: Math.floor(Math.random() * 2 ** 32) });
}
