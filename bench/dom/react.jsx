import { memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { serve } from './page.js';

serve((table) => {
  const setters = {};
  const change = (update) => flushSync(() => setters.rows(update));
  const select = (id) => flushSync(() => setters.selected(id));
  const remove = (row) => change((list) => list.toSpliced(list.indexOf(row), 1));
  const Row = memo(({ row, selected }) => (
    <tr className={selected ? 'danger' : ''}>
      <td className="id">{row.id}</td>
      <td className="label">
        <a onClick={() => select(row.id)}>{row.label}</a>
      </td>
      <td className="remove">
        <a onClick={() => remove(row)}>
          <span className="icon" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  ));
  function Body() {
    const [rows, setRows] = useState([]);
    const [selected, setSelected] = useState(0);
    Object.assign(setters, { rows: setRows, selected: setSelected });
    return (
      <tbody>
        {rows.map((row) => (
          <Row key={row.id} row={row} selected={row.id === selected} />
        ))}
      </tbody>
    );
  }
  flushSync(() => createRoot(table).render(<Body />));
  return {
    set: (next) => change(next),
    append: (added) => change((list) => [...list, ...added]),
    update: () =>
      change((list) => list.map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !!!` }))),
    swap: (a, b) => change((list) => list.with(a, list[b]).with(b, list[a])),
  };
});
