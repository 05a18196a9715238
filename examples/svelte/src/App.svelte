<script lang="ts">
  import { type Model, tabs, view } from '@annette-examples/model';
  import { fromSource, provideCtx } from '@annette/svelte';
  import { onMount, untrack } from 'svelte';

  const props: { model: Model } = $props();
  const model = untrack(() => props.model);
  const { history } = model;
  provideCtx(model);
  const current = fromSource(view);
  let text = $state('');

  onMount(model.keep);

  function add(event: SubmitEvent) {
    event.preventDefault();
    model.add(text);
    text = '';
  }
</script>

<main>
  <header>
    <h1>Packing list</h1>
    <button disabled={!history.canUndo()} onclick={history.undo}>Undo</button>
    <button disabled={!history.canRedo()} onclick={history.redo}>Redo</button>
  </header>
  <form onsubmit={add}>
    <input aria-label="New item" placeholder="What else?" bind:value={text} />
    <button>Add</button>
  </form>
  <nav>
    {#each tabs as tab (tab.view)}
      <a href={tab.href} aria-current={tab.view === $current ? 'page' : undefined}>{tab.label}</a>
    {/each}
    <span>{model.left.value} left</span>
  </nav>
  <ul>
    {#each model.visible.value as item (item.id)}
      <li>
        <label><input type="checkbox" bind:checked={item.packed} />{item.text}</label>
        <button aria-label="Remove {item.text}" onclick={() => model.remove(item.id)}>×</button>
      </li>
    {/each}
  </ul>
</main>
