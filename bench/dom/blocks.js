import { Network } from '@annette/core';
import { createOptimizedDomSystem } from '@annette/dom';
import { ROW, serve } from './page.js';

serve((table) => {
  const dom = createOptimizedDomSystem(Network('table'));
  const body = table.createTBody();
  const list = dom.createListManager({
    container: body,
    blockFactory: dom.createBlockTemplate(`<tr>${ROW}</tr>`, ({ firstChild: id }) => ({
      id: id.firstChild,
      label: id.nextSibling.firstChild.firstChild,
    })),
    selectionManager: dom.SelectionManager({ selectedClass: 'danger' }),
    getUpdates: ({ id, data }) => [
      { key: 'id', value: id },
      { key: 'label', value: data },
    ],
  });
  let rows = [];
  const show = (next) => dom.updateList(list, (rows = next));
  const wrap = (added) => added.map(({ id, label }) => ({ id, data: label }));
  // On the way down, so that the row is gone before the list would select it.
  const remove = ({ target }) => {
    if (target.closest('.remove')) show(rows.toSpliced(target.closest('tr').sectionRowIndex, 1));
  };
  body.addEventListener('click', remove, true);
  return {
    set: (next) => show(wrap(next)),
    append: (added) => show([...rows, ...wrap(added)]),
    update: () => show(rows.map((row, at) => (at % 10 ? row : { ...row, data: `${row.data} !!!` }))),
    swap: (a, b) => show(rows.with(a, rows[b]).with(b, rows[a])),
  };
});
