import { signal } from '@annette/core';
import { For } from '@annette/dom';
import { presence } from './connection.ts';
import { add, type Column, columns, move, remove, rename, type Task, tasksIn, vote } from './model.ts';

const dragged = signal<Task | undefined>(undefined);

function Card({ task, column }: { task: Task; column: Column }) {
  const id = task._agentId;
  const visitor = () => [...presence.peers.value.values()].find((peer) => peer.task === id)?.user;
  const arrow = (offset: number, sign: string) => {
    const next = columns[columns.indexOf(column) + offset];
    const go = () => {
      move(task, next!);
      document.getElementById(id)?.focus();
    };
    return (
      next && (
        <button aria-label={`Move to ${next.value}`} title={`Move to ${next.value}`} onClick={go}>
          {sign}
        </button>
      )
    );
  };
  return (
    <li
      id={id}
      class={{ card: true, visited: visitor }}
      style={{ '--visitor': () => visitor()?.color }}
      data-visitor={() => visitor()?.name}
      tabindex={-1}
      draggable
      onDragStart={() => (dragged.value = task)}
      onDragEnd={() => (dragged.value = undefined)}
      onFocusIn={() => presence.update({ task: id })}
      onFocusOut={() => presence.update({ task: null })}
    >
      <textarea
        aria-label="Title"
        rows={1}
        value={() => task.value.title}
        onChange={({ currentTarget }) => rename(task, currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && event.currentTarget.blur()}
      />
      <footer>
        <button
          class="votes"
          aria-label={() => `Vote, ${task.value.votes} so far`}
          onClick={() => vote(task)}
        >
          ▲ {() => task.value.votes}
        </button>
        {arrow(-1, '←')}
        {arrow(1, '→')}
        <button aria-label="Remove" title="Remove" onClick={() => remove(task)}>
          ×
        </button>
      </footer>
    </li>
  );
}

export function Lane({ column }: { column: Column }) {
  const draft = signal('');
  const submit = (event: Event) => {
    event.preventDefault();
    if (draft.value.trim()) add(draft.value.trim(), column);
    draft.value = '';
  };
  const accepts = () => !!dragged.value && !tasksIn(column).includes(dragged.value);
  const drop = (event: DragEvent) => {
    if (!accepts()) return;
    event.preventDefault();
    move(dragged.value!, column);
    dragged.value = undefined;
  };
  return (
    <section
      class={{ lane: true, open: accepts }}
      aria-label={column.value}
      onDragOver={(event) => accepts() && event.preventDefault()}
      onDrop={drop}
    >
      <h2>
        {column.value} <span>{() => tasksIn(column).length}</span>
      </h2>
      <ul>
        <For each={() => tasksIn(column)}>{(task) => <Card task={task} column={column} />}</For>
      </ul>
      <form onSubmit={submit}>
        <input
          aria-label="New task"
          placeholder="+ Add a task"
          value={draft}
          onInput={({ currentTarget }) => (draft.value = currentTarget.value)}
        />
      </form>
    </section>
  );
}
