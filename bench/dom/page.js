/** What the contenders share: the data, the operations, and the check that each did the work. */
const words = [
  ['quiet', 'bright', 'narrow', 'ancient', 'hollow', 'rapid', 'gentle'],
  ['amber', 'grey', 'violet', 'green', 'ivory'],
  ['harbour', 'lantern', 'meadow', 'engine', 'bridge', 'orchard', 'wire', 'tower', 'map'],
];
let ids = 0;

function makeRows(count) {
  return Array.from({ length: count }, () => ({
    id: ++ids,
    label: words.map((list) => list[ids % list.length]).join(' '),
  }));
}

/** The cells of a row, for those who clone it. */
export const ROW =
  '<td class="id"> </td><td class="label"><a> </a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>';

const STYLE = `table { width: 100%; border-collapse: collapse; font: 14px sans-serif }
  td { padding: 8px; border-top: 1px solid #ddd } .danger { background: #f2dede } .icon::before { content: 'x' }`;

/** `app` has `set`, `append`, `update` and `swap`. Selecting and removing are clicks on a row's links. */
export function serve(createApp) {
  document.head.appendChild(document.createElement('style')).textContent = STYLE;
  const table = document.body.appendChild(document.createElement('table'));
  const app = createApp(table);
  let model = [];
  let selected;
  const link = (row, cell) => table.tBodies[0].children[row].children[cell].firstChild;
  const copy = (rows) => rows.map((row) => ({ ...row }));

  // Each step changes the model, and returns the call to time.
  const set = (count) => () => {
    const rows = makeRows(count);
    model = copy(rows);
    return () => app.set(rows);
  };
  const append = () => {
    const rows = makeRows(1000);
    model.push(...copy(rows));
    return () => app.append(rows);
  };
  const update = () => {
    for (let at = 0; at < model.length; at += 10) model[at].label += ' !!!';
    return () => app.update();
  };
  const swap = () => {
    [model[1], model[998]] = [model[998], model[1]];
    return () => app.swap(1, 998);
  };
  const select = (round) => {
    selected = model[round].id;
    const target = link(round, 1);
    return () => target.click();
  };
  const remove = () => {
    model.splice(3, 1);
    const target = link(3, 2);
    return () => target.click();
  };

  // Rows before, the step, and how often a sample repeats it: the clock is too coarse for one quick step.
  const operations = {
    'create 1,000': [0, set(1000), 1],
    'replace 1,000': [1000, set(1000), 1],
    'update every tenth': [1000, update, 3],
    select: [1000, select, 300],
    swap: [1000, swap, 5],
    remove: [1000, remove, 5],
    'create 10,000': [0, set(10_000), 1],
    'append 1,000': [1000, append, 1],
    clear: [1000, set(0), 1],
  };

  function check(name) {
    const shown = [...table.tBodies[0].children].map((row) => `${row.textContent}:${row.className}`);
    const wanted = model.map(({ id, label }) => `${id}${label}:${id === selected ? 'danger' : ''}`);
    if (String(shown) !== String(wanted)) throw new Error(`The table is wrong after "${name}".`);
  }

  const layOut = () => document.body.offsetHeight;
  window.operations = Object.keys(operations);
  window.measure = (name) => {
    const [before, step, repeats] = operations[name];
    set(before)()();
    layOut();
    window.gc();
    let script = 0;
    let total = 0;
    for (let round = 0; round < repeats; round++) {
      const call = step(round);
      const start = performance.now();
      call();
      script += performance.now() - start;
      layOut();
      total += performance.now() - start;
    }
    check(name);
    // Nothing is left to paint while the next contender runs.
    set(0)()();
    layOut();
    return { script: script / repeats, total: total / repeats };
  };
}
