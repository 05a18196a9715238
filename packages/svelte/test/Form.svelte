<script>
  let { text, user, agent, reactor } = $props();
</script>

<input id="store" bind:value={$text} />
<input id="current" bind:value={text.current} />
<input id="atom-field" bind:value={$user.profile.name} />
<input id="agent-field" bind:value={$agent.name} />
<input id="state-field" bind:value={reactor.state.name} />
<input id="reactor-field" bind:value={$reactor.name} />
<button disabled={!reactor.canUndo()} onclick={reactor.undo}>Undo</button>
<p>{$text} {$user.profile.name} {$agent.name} {reactor.state.name}</p>
