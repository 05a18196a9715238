import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { serve } from './page.js';

serve((table) => {
  const [rows, setRows] = createSignal([]);
  const [selected, select] = createSignal(0);
  const wrap = (list) =>
    list.map((row) => {
      const [label, setLabel] = createSignal(row.label);
      return { id: row.id, label, setLabel };
    });
  const remove = (row) => setRows((list) => list.toSpliced(list.indexOf(row), 1));
  render(() => {
    const isSelected = createSelector(selected);
    return (
      <tbody>
        <For each={rows()}>
          {(row) => (
            <tr class={isSelected(row.id) ? 'danger' : ''}>
              <td class="id" textContent={/*@once*/ row.id} />
              <td class="label">
                <a onClick={() => select(row.id)} textContent={row.label()} />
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
      </tbody>
    );
  }, table);
  return {
    set: (next) => setRows(wrap(next)),
    append: (added) => setRows((list) => [...list, ...wrap(added)]),
    update: () =>
      batch(() => {
        for (let at = 0, list = rows(); at < list.length; at += 10)
          list[at].setLabel((text) => `${text} !!!`);
      }),
    swap: (a, b) => setRows((list) => list.with(a, list[b]).with(b, list[a])),
  };
});
