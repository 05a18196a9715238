<script>
  import { fromSource } from '../src/index.ts';
  import { cart, user } from './state.js';

  const name = fromSource(user);
  const { state: mine, update } = cart.get();
  update(({ items }) => items.push('gift'));
</script>

<p>{$name} {name.current} {mine.items.join()}</p>
