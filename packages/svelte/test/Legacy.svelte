<svelte:options runes={false} />

<script>
  export let agent;
  $: double = $agent.count * 2;
</script>

{$agent.count} {double}
