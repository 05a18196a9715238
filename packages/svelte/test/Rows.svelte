<script>
  let { rows, onRender } = $props();
</script>

{#each rows.current as row (row.id)}{(onRender(row.id), row.label)}{/each}
