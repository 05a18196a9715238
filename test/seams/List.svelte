<script>
  import { fromSource } from '@annette/svelte';

  let { list, title, ctx } = $props();
  // svelte-ignore state_referenced_locally
  const heading = fromSource(title, ctx);
</script>

<p>{$heading}: {list.value.items.join()}</p>
