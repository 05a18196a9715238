<script>
  import { untrack } from 'svelte';
  import { provideCtx } from '../src/index.ts';
  import Page from './Page.svelte';
  import { cart, user } from './state.js';

  let props = $props();
  const { name, items, onCart } = untrack(() => ({ ...props }));
  const ctx = provideCtx();
  if (name) ctx.set(user, name);
  const provided = cart.provide(items);
  onCart?.(provided);
</script>

<Page />
