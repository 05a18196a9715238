import { computed, signal, untrack } from '@annette/core';
import { For, type JSX, mount, Show } from '@annette/dom';
import { is404, startRouter } from '@annette/router';
import { add, clearDone, history, move, remove, rename, storage, type Todo, todos } from './model.ts';
import { active, all, done, visible } from './routes.ts';

function NewTodo(): JSX.Element {
  const title = signal('');
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    add(title.value);
    title.value = '';
  };
  return (
    <form onSubmit={submit}>
      <input
        aria-label="New item"
        placeholder="What needs doing?"
        autofocus
        value={title}
        onInput={(event) => (title.value = event.currentTarget.value)}
      />
    </form>
  );
}

function Editor({ todo, close }: { todo: Todo; close: () => void }): JSX.Element {
  const onKeyDown = ({
    key,
    isComposing,
    currentTarget,
  }: KeyboardEvent & { currentTarget: HTMLInputElement }): void => {
    if (key === 'Enter' && !isComposing) currentTarget.blur();
    if (key === 'Escape') close();
  };
  return (
    <input
      class="title"
      aria-label="Title"
      value={untrack(() => todo.title)}
      ref={(input) => input.focus()}
      onKeyDown={onKeyDown}
      onBlur={(event) => {
        rename(todo, event.currentTarget.value);
        close();
      }}
    />
  );
}

function Item({ todo, index }: { todo: Todo; index: { value: number } }): JSX.Element {
  const editing = signal(false);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = event.key === 'ArrowUp' ? -1 : event.key === 'ArrowDown' ? 1 : 0;
    const other = visible.value[index.value + step];
    if (!event.altKey || !step || !other) return;
    event.preventDefault();
    move(todo, other);
  };
  const title = (
    <span
      class="title"
      tabindex={0}
      onDblClick={() => (editing.value = true)}
      onKeyDown={(event) => (editing.value = event.key === 'Enter')}
    >
      {() => todo.title}
    </span>
  );
  return (
    <li class={{ done: () => todo.done }} onKeyDown={onKeyDown}>
      <input
        type="checkbox"
        aria-label={() => `Done: ${todo.title}`}
        checked={() => todo.done}
        onChange={() => (todo.done = !todo.done)}
      />
      <Show when={editing} fallback={title}>
        <Editor todo={todo} close={() => (editing.value = false)} />
      </Show>
      <button aria-label={() => `Remove: ${todo.title}`} onClick={() => remove(todo)}>
        ×
      </button>
    </li>
  );
}

function Footer(): JSX.Element {
  const left = computed(() => todos.value.filter((todo) => !todo.done).length);
  return (
    <footer>
      <span role="status">{left} left</span>
      <nav>
        {Object.entries({ All: all, Active: active, Done: done }).map(([label, page]) => (
          <a href={page.path()} aria-current={page.exact}>
            {label}
          </a>
        ))}
      </nav>
      <button disabled={() => left.value === todos.value.length} onClick={clearDone}>
        Clear done
      </button>
    </footer>
  );
}

function App(): JSX.Element {
  return (
    <main>
      <header>
        <h1>To do</h1>
        <button disabled={() => !history.canUndo()} onClick={history.undo}>
          Undo
        </button>
        <button disabled={() => !history.canRedo()} onClick={history.redo}>
          Redo
        </button>
      </header>
      <NewTodo />
      <Show when={storage.error}>{(error) => <p role="alert">{() => error.value.message}</p>}</Show>
      <Show
        when={is404}
        fallback={
          <ul>
            <For each={visible} fallback={<li class="empty">Nothing here.</li>}>
              {(todo, index) => <Item todo={todo} index={index} />}
            </For>
          </ul>
        }
      >
        <p role="alert">There is no such page.</p>
      </Show>
      <Footer />
    </main>
  );
}

addEventListener('keydown', (event) => {
  // A field with text in it has an undo of its own.
  const { target } = event;
  const typing = target instanceof HTMLInputElement && target.type === 'text' && target.value;
  if (typing || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  if (event.shiftKey) history.redo();
  else history.undo();
});

startRouter();
mount(document.body, <App />);
