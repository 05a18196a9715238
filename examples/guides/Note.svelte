<script>
  import { bindText } from '@annette/svelte';

  const { note } = $props();
</script>

<textarea id="svelte" {@attach bindText(note, 'text')}></textarea>
