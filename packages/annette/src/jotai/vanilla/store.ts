import { createCtx, type Ctx, getDefaultCtx } from '@annette/core';

type CreateStore = () => Ctx;

let override: CreateStore | undefined;
let defaultStore: Ctx | undefined;

/** Replaces what `createStore` does, as developer tools do to wrap each store. */
export function INTERNAL_overrideCreateStore(wrap: (previous: CreateStore | undefined) => CreateStore): void {
  override = wrap(override);
}

/** Makes a store. Plugins such as undo go on its `network`. */
export function createStore(): Ctx {
  return override ? override() : createCtx();
}

/** The store of code that names none. It is Annette's default context. */
export function getDefaultStore(): Ctx {
  return (defaultStore ??= override ? override() : getDefaultCtx());
}
