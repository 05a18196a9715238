import { ROW, serve } from './page.js';

serve((table) => {
  const body = table.createTBody();
  const template = document.createElement('tr');
  template.innerHTML = ROW;
  let rows = [];
  let selected;

  function append(added) {
    for (const row of added) {
      const node = (row.node = template.cloneNode(true));
      node.firstChild.firstChild.data = row.id;
      row.text = node.firstChild.nextSibling.firstChild.firstChild;
      row.text.data = row.label;
      rows.push(row);
      body.appendChild(node);
    }
  }

  body.addEventListener('click', ({ target }) => {
    const node = target.closest('tr');
    if (target.closest('.remove')) {
      const at = rows.findIndex((row) => row.node === node);
      rows.splice(at, 1);
      node.remove();
    } else {
      if (selected) selected.className = '';
      (selected = node).className = 'danger';
    }
  });

  return {
    append,
    set(next) {
      body.textContent = '';
      rows = [];
      append(next);
    },
    update() {
      for (let at = 0; at < rows.length; at += 10) rows[at].text.data = rows[at].label += ' !!!';
    },
    swap(a, b) {
      const after = rows[b].node.nextSibling;
      body.insertBefore(rows[b].node, rows[a].node);
      body.insertBefore(rows[a].node, after);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
});
