import { fail } from '@annette/core/internal';
import { type ConflictMetadata, conflictStrategies, type ConflictStrategy } from './conflict-strategies.ts';

/** Resolves conflicts with strategies chosen by name. It starts with the built-in ones. */
export class ConflictResolver {
  private readonly strategies = new Map<string, ConflictStrategy>();

  constructor() {
    for (const each of Object.values(conflictStrategies))
      if (typeof each === 'object') this.registerStrategy(each);
  }

  /** Adds a strategy, in place of any with the same name. */
  registerStrategy<T>(strategy: ConflictStrategy<T>): this {
    const { name } = conflictStrategies.custom(strategy?.name, strategy?.resolve);
    this.strategies.set(name, strategy);
    return this;
  }

  /** Throws `unknown-strategy` if there is none by that name. */
  getStrategy(name: string): ConflictStrategy {
    const known = (): string => [...this.strategies.keys()].join(', ');
    return (
      this.strategies.get(name) ??
      fail('unknown-strategy', `There is no strategy "${name}". Register it, or use one of ${known()}.`)
    );
  }

  resolve<T>(local: T, remote: T, metadata: ConflictMetadata, strategy = 'lastWriteWins'): T {
    return this.getStrategy(strategy).resolve(local, remote, metadata) as T;
  }
}
