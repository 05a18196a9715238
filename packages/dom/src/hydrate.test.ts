import { describe, expect, test } from 'vitest';
import { lacksChromium } from '../../../tooling/browser.ts';
import { usePage } from './page.test.setup.ts';

describe.skipIf(lacksChromium())('hydrate in Chromium', () => {
  const t = usePage();

  test('D7: every node is adopted, and every binding works', async () => {
    const result = await t.run(() => {
      const [name, rows, open, clicks] = [signal('a'), signal([1, 2, 3, 4]), signal(false), []];
      const Broken = () => [h('b'), () => JSON.parse('{')];
      const view = h(
        'main',
        { class: { open }, style: { color: 'red' }, onClick: () => clicks.push(1) },
        'Hi ',
        name,
        '!',
        h(Show, { when: open }, h('aside')),
        h(
          'ul',
          null,
          h(For, { each: rows }, (n) => h('li', { title: name }, n, name)),
        ),
        h('svg', null, h('linearGradient'), h('path', { strokeWidth: 1 })),
        h('p', { unsafeHTML: '<i>x</i>' }),
        h('pre', null, '\nx'),
        h('style', null, 'a>b{}'),
        h('textarea', { value: '\nt' }),
        h('input', { type: 'range' }),
        h('input', { type: 'checkbox', value: 'v', checked: true }),
        h('select', { value: 'b' }, h('option', null, 'a'), h('option', null, 'b')),
        h(ErrorBoundary, { fallback: h('em', null, 'oops') }, h(Broken)),
      );
      document.body.innerHTML = `\n${renderToString(view)}\n`;
      const all = () => [...document.body.querySelectorAll('*'), $('main').firstChild];
      const [before, html] = [all(), $('main').outerHTML];
      addEventListener('input', () => clicks.push('input'));
      const unmount = hydrate(view, document.body);
      const same = [all().every((node, at) => node === before[at]), html === $('main').outerHTML];
      batch(() => ((name.value = 'b'), (rows.value = [4, 5]), (open.value = true)));
      $('li').click();
      const parsed = Object.assign(document.createElement('div'), { innerHTML: renderToString(view) });
      const follows = (document.body.normalize(), $('main').isEqualNode(parsed.firstChild));
      unmount();
      return [same, follows, clicks, errors, document.body.innerHTML];
    });
    expect(result).toEqual([[true, true], true, [1], [], '']);
  });

  test('D7: the focus and all that was typed or chosen stay, and reach the state', async () => {
    await t.run(() => {
      window.form = signal({ name: 'A', note: '', agreed: false, size: 's', colour: 'red', bio: 'b' });
      const field = (key) => () => form.value[key];
      const write =
        (key, from = 'value') =>
        ({ target }) =>
          (form.value = { ...form.value, [key]: target[from] });
      const radio = (value) =>
        h('input', {
          id: value,
          type: 'radio',
          name: 'size',
          value,
          checked: () => form.value.size === value,
          onChange: write('size'),
        });
      window.view = h(
        'form',
        null,
        h('input', { id: 'name', value: field('name'), onInput: write('name') }),
        h('textarea', { value: field('note'), onChange: write('note') }),
        h('input', {
          id: 'agreed',
          type: 'checkbox',
          checked: field('agreed'),
          onChange: write('agreed', 'checked'),
        }),
        radio('s'),
        radio('m'),
        h(
          'select',
          { value: field('colour'), onChange: write('colour') },
          h('option', null, 'red'),
          h('option', null, 'blue'),
        ),
        h('p', { contenteditable: true, onInput: write('bio', 'textContent') }, field('bio')),
        h('input', { id: 'free', value: 'x' }),
      );
      document.body.innerHTML = renderToString(view);
    });
    for (const selector of ['#agreed', '#m']) await t.page.click(selector);
    for (const [selector, ...keys] of [
      ['textarea', 'n'],
      ['select', 'ArrowDown'],
      ['p', 'End', 'io'],
      ['#free', 'End', 'y'],
      ['#name', 'End', 'a', 'ArrowLeft'],
    ]) {
      await t.page.focus(selector);
      await t.keys(...keys);
    }
    await t.run(() => void hydrate(view, document.body));
    await t.keys('d');
    expect(
      await t.run(() => [form.value, $('#free').value, $('#m').checked, $('p').textContent, errors]),
    ).toEqual([
      { name: 'Ada', note: 'n', agreed: true, size: 'm', colour: 'blue', bio: 'bio' },
      'xy',
      true,
      'bio',
      [],
    ]);
  });

  test('D7: a mismatch is reported with its place, and put right', async () => {
    const [messages, html, kept] = await t.run(() => {
      document.body.innerHTML =
        '<div id="app"><ul><li>a</li><li class="x">b</li><li>c</li></ul><hr><input><p hidden>t</p></div>';
      const [input, messages] = [$('input'), []];
      const view = [
        h('ul', null, h('li', null, 'a'), h('li', { class: '' }, 'B')),
        h('input'),
        h('b', null, 'new'),
        h('p', { hidden: undefined }, 't'),
      ];
      hydrate(view, $('#app'), {
        onMismatch: ({ code, message }) => messages.push(`${code}: ${message.split('. ')[0]}`),
      });
      return [messages, $('#app').innerHTML, input === $('input')];
    });
    expect([html, kept]).toEqual(['<ul><li>a</li><li>B</li></ul><input><b>new</b><p>t</p>', true]);
    expect(messages.map((message) => message.replace('hydration-mismatch: In div#app', ''))).toEqual([
      ' > ul:nth-child(1) > li:nth-child(2) the server wrote class="x", but the view has no class',
      ' > ul:nth-child(1) > li:nth-child(2) the server wrote "b", but the view has "B"',
      ' > ul:nth-child(1) the server wrote "<li>", but the view has nothing',
      ' > p:nth-child(4) the server wrote hidden="", but the view has no hidden',
      ' the server wrote "<hr>", but the view has nothing',
      ' the server wrote nothing, but the view has "<b>"',
    ]);
  });

  test('rows that the parser put in a tbody are adopted', async () => {
    const result = await t.run(() => {
      const view = h('table', null, h('tr', null, h('td', null, h('input'))));
      document.body.innerHTML = renderToString(view);
      const input = $('input');
      input.focus();
      hydrate(view, document.body);
      return [document.activeElement === input, errors];
    });
    expect(result).toEqual([true, []]);
  });

  test.each([
    [true, true, ['[Ada]', '[Ada]', true]],
    [true, false, ['[Ada]', '[Ada]', true]],
    [false, true, ['[Ada]', '[Ada]', false]],
    [false, false, ['[wait]', '[Ada]', false]],
  ])('Suspense, with data on the server: %s, and in the browser: %s', async (onServer, inBrowser, wanted) => {
    const result = await t.run(
      async ([onServer, inBrowser]) => {
        const [server, browser, user, refs] = [
          createCtx(),
          createCtx(),
          atom(() => tick().then(() => 'Ada')),
          [],
        ];
        const inner = h(
          Suspense,
          { fallback: 'never' },
          h('b', { ref: (node) => void refs.push(node.isConnected) }, user),
        );
        const view = [
          '[',
          h(Suspense, { fallback: h('i', null, 'wait') }, h('u', null, inner), user, h('input')),
          ']',
        ];
        if (onServer) await server.get(user);
        if (inBrowser) await browser.get(user);
        document.body.innerHTML = renderToString(view, { ctx: server });
        const [bold, input] = [$('b'), $('input')];
        if (input) input.value = 'typed';
        hydrate(view, document.body, { ctx: browser });
        const text = () => document.body.textContent.replace('AdaAda', 'Ada');
        const first = text();
        await browser.get(user);
        await tick();
        return [first, text(), bold === $('b') && $('input').value === 'typed', refs, errors];
      },
      [onServer, inBrowser],
    );
    expect(result).toEqual([...wanted, [true], []]);
  });
});
