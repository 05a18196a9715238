import { type Item, type Model, tabs, view } from '@annette-examples/model';
import { Provider, useValue } from '@annette/react';
import { memo, useEffect, useState } from 'react';

// An item is a snapshot that stays the same object until it changes, so `memo` skips every other row.
const Row = memo(function Row({ item, model }: { item: Item; model: Model }) {
  return (
    <li>
      <label>
        <input type="checkbox" checked={item.packed} onChange={() => model.toggle(item.id)} />
        {item.text}
      </label>
      <button aria-label={`Remove ${item.text}`} onClick={() => model.remove(item.id)}>
        ×
      </button>
    </li>
  );
});

function Header({ model: { history } }: { model: Model }) {
  return (
    <header>
      <h1>Packing list</h1>
      <button disabled={!useValue(history.canUndo)} onClick={history.undo}>
        Undo
      </button>
      <button disabled={!useValue(history.canRedo)} onClick={history.redo}>
        Redo
      </button>
    </header>
  );
}

function NewItem({ model }: { model: Model }) {
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        model.add(text);
        setText('');
      }}
    >
      <input
        aria-label="New item"
        placeholder="What else?"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button>Add</button>
    </form>
  );
}

function List({ model }: { model: Model }) {
  const current = useValue(view);
  const left = useValue(model.left);
  const items = useValue(model.visible);
  return (
    <>
      <nav>
        {tabs.map((tab) => (
          <a key={tab.view} href={tab.href} aria-current={tab.view === current ? 'page' : undefined}>
            {tab.label}
          </a>
        ))}
        <span>{left} left</span>
      </nav>
      <ul>
        {items.map((item) => (
          <Row key={item.id} item={item} model={model} />
        ))}
      </ul>
    </>
  );
}

export function App({ model }: { model: Model }) {
  useEffect(() => model.keep(), [model]);
  return (
    <Provider store={model}>
      <main>
        <Header model={model} />
        <NewItem model={model} />
        <List model={model} />
      </main>
    </Provider>
  );
}
