/** @jsxImportSource @annette/dom */
import { batch, signal } from '@annette/core';
import { For, mount } from '@annette/dom';
import { createSelector } from '@annette/reactive';
import { serve } from './page.js';

serve((table) => {
  const rows = signal([]);
  const selected = signal(0);
  const isSelected = createSelector(() => selected.value);
  const wrap = (list) => list.map(({ id, label }) => ({ id, label: signal(label) }));
  const select = (id) => (selected.value = id);
  const remove = (row) => (rows.value = rows.value.toSpliced(rows.value.indexOf(row), 1));
  mount(
    table,
    <tbody>
      <For each={rows}>
        {(row) => (
          <tr class={() => (isSelected(row.id) ? 'danger' : '')}>
            <td class="id">{row.id}</td>
            <td class="label">
              <a onClick={() => select(row.id)}>{row.label}</a>
            </td>
            <td class="remove">
              <a onClick={() => remove(row)}>
                <span class="icon" aria-hidden="true" />
              </a>
            </td>
            <td class="rest" />
          </tr>
        )}
      </For>
    </tbody>,
  );
  return {
    set: (next) => (rows.value = wrap(next)),
    append: (added) => (rows.value = [...rows.value, ...wrap(added)]),
    update: () =>
      batch(() => {
        for (let at = 0, list = rows.value; at < list.length; at += 10) list[at].label.value += ' !!!';
      }),
    swap: (a, b) => (rows.value = rows.value.with(a, rows.value[b]).with(b, rows.value[a])),
  };
});
