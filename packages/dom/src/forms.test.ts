import { describe, expect, test } from 'vitest';
import { lacksChromium } from '../../../tooling/browser.ts';
import { usePage } from './page.test.setup.ts';

describe.skipIf(lacksChromium())('forms in Chromium', () => {
  const t = usePage();
  const type = async (...keys) => (await t.page.focus('#f'), t.keys(...keys));
  const shown = () => t.run(() => [$('#f').value ?? $('#f').textContent, state.value]);

  test.each([
    ['text', ['ac', 'ArrowLeft', 'b '], 'ab c'],
    ['search', ['ac', 'ArrowLeft', 'b'], 'abc'],
    ['password', ['ac', 'ArrowLeft', 'b'], 'abc'],
    ['tel', ['+13', 'ArrowLeft', '2'], '+123'],
    ['url', ['a c', 'ArrowLeft', 'b'], 'a bc'],
    ['email', ['a@c', 'ArrowLeft', 'b.'], 'a@b.c'],
    ['number', ['-1.50e1'], '-1.50e1'],
    ['date', ['02032024'], '2024-02-03'],
    ['month', ['3', 'Tab', '2024'], '2024-03'],
    ['week', ['072024'], '2024-W07'],
    ['time', ['0930a'], '09:30'],
    ['datetime-local', ['02032024', 'Tab', '0930a'], '2024-02-03T09:30'],
    ['range', ['ArrowRight', 'ArrowRight'], '52'],
    ['textarea', ['a', 'Enter', 'c', 'ArrowLeft', 'b'], 'a\nbc'],
  ])('D5: a bound %s keeps what is typed', async (kind, keys, text) => {
    await t.run((type) => {
      window.state = signal('');
      show(type === 'textarea' ? bound(type, { id: 'f' }, state) : bound('input', { id: 'f', type }, state));
    }, kind);
    await type(...keys);
    expect(await shown()).toEqual([text, text]);
  });

  test.each(['input', 'textarea'])('the caret of a new %s is after its text', async (tag) => {
    await t.run((tag) => show(h(tag, { id: 'f', value: 'tea', ref: (field) => field.focus() })), tag);
    await t.keys('s');
    expect(await t.page.inputValue('#f')).toBe('teas');
  });

  test('a colour, a hidden field and a file field follow their sources', async () => {
    await t.run(() => {
      window.state = signal('#ff0000');
      window.file = signal('');
      show(
        bound('input', { id: 'f', type: 'color' }, state),
        h('input', { type: 'hidden', value: state }),
        bound('input', { type: 'file' }, file),
      );
    });
    await t.page.fill('#f', '#00ff00');
    await t.page.setInputFiles('[type=file]', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    });
    const files = () => t.run(() => $('[type=file]').files.length);
    expect([await t.page.inputValue('[type=hidden]'), await files()]).toEqual(['#00ff00', 1]);
    await t.run(() => void (file.value = ''));
    expect(await files()).toBe(0);
  });

  test.each([
    ['number', 'field.valueAsNumber'],
    ['number', 'Number(field.value)'],
    ['number', 'field.value ? +field.value : null'],
    ['text', 'Number(field.value)'],
    ['text', 'parseFloat(field.value) || 0'],
  ])('D5: a %s field that is read by %s takes half-typed numbers', async (...given) => {
    await t.run(([type, code]) => {
      window.state = signal(1.05);
      show(bound('input', { id: 'f', type, step: 'any' }, state, new Function('field', `return ${code}`)));
    }, given);
    await type('End', 'Backspace', '7');
    expect(await shown()).toEqual(['1.07', 1.07]);
    for (const text of ['-5', '-0.05', '.5', '2e3', '1.10']) {
      await type('Control+a', 'Backspace', text);
      expect(await shown()).toEqual([text, +text]);
    }
    await t.run(() => void (state.value = 0));
    expect(await shown()).toEqual(['0', 0]);
    await t.run(() => void (state.value = NaN));
    expect(await shown()).toEqual(['', NaN]);
  });

  test('a half-typed number gives way to its source when the field is left', async () => {
    await t.run(() =>
      show(bound('input', { id: 'f', type: 'number' }, (window.state = signal(3)), (field) => +field.value)),
    );
    await type('Control+a', '-', 'Tab');
    expect(await shown()).toEqual(['0', 0]);
  });

  test.each(['signal', 'atom', 'agent', 'journalled', 'computed', 'form'])(
    'D5: filtered text leaves the field, and the caret stays (%s)',
    async (kind) => {
      await t.run((kind) => {
        const [ctx, held, agent, whole] = [
          getDefaultCtx(),
          atom(''),
          Agent('Form', { text: '' }),
          signal({ text: '' }),
        ];
        const plain = signal('');
        if (kind === 'journalled') Network('form', [agent]).subscribe(() => {});
        const [value, set] = {
          atom: [held, (text) => ctx.set(held, text)],
          agent: [() => agent.value.text, (text) => (agent.value.text = text)],
          journalled: [() => agent.value.text, (text) => (agent.value.text = text)],
          computed: [computed(() => whole.value.text), (text) => (whole.value = { text })],
        }[kind] ?? [plain, (text) => (plain.value = text)];
        window.state = computed(() => read(value));
        const onInput = ({ target }) => set(target.value.replace(/\D/g, ''));
        show(
          h(
            'form',
            kind === 'form' ? { onInput } : {},
            h('input', { id: 'f', value, onInput: kind !== 'form' && onInput }),
          ),
        );
      }, kind);
      await type('x14y', 'ArrowLeft', '2z3');
      expect(await shown()).toEqual(['1234', '1234']);
    },
  );

  test.each(['signal', 'atom', 'agent', 'record', 'number', 'null', 'override', 'source', 'field:'])(
    'D5: so it does when the value comes through $props (%s)',
    async (kind) => {
      await t.run((kind) => {
        const [ctx, held, agent] = [getDefaultCtx(), atom(''), Agent('Form', { text: '' })];
        const [plain, whole, count, title] = [signal(''), signal({ text: '' }), signal(1), signal('Code')];
        const [get, set] = {
          atom: [() => ctx.get(held), (text) => ctx.set(held, text)],
          agent: [() => agent.value.text, (text) => (agent.value.text = text)],
          record: [() => whole.value.text, (text) => (whole.value = { text })],
          null: [() => plain.value || null, (text) => (plain.value = text || null)],
          number: [() => String(count.value), (text) => (count.value = +text)],
        }[kind] ?? [() => plain.value, (text) => (plain.value = text)];
        window.state = computed(get);
        const $props = () => ({
          [kind === 'field:' ? 'field:value' : 'value']: kind === 'source' ? plain : get(),
          title: title.value,
          onInput: ({ target }) => set(target.value.replace(/\D/g, '')),
        });
        show(h('input', { id: 'f', $props, ...(kind === 'override' && { value: '' }) }));
      }, kind);
      await type('End', 'x');
      // A handler that replaces a record is taken for a filter once it has changed the value.
      expect(await t.page.inputValue('#f')).toBe({ number: '1', record: 'x' }[kind] ?? '');
      await type('Control+a', '14y', 'ArrowLeft', '2z3x');
      expect(await shown()).toEqual(['1234', '1234']);
    },
  );

  test.each(['', 'constant'])(
    "D5: a write to another prop's state leaves the text alone (%s)",
    async (own) => {
      await t.run((own) => {
        const [problem, dirty] = [signal(''), signal(false)];
        window.state = signal('');
        const onInput = () => ((problem.value = ''), (dirty.value = true));
        const $props = () => ({
          ...(!own && { value: state.value }),
          title: problem.value,
          class: dirty.value,
        });
        show(h('input', { id: 'f', onInput, $props, ...(own && { value: '' }) }));
      }, own);
      await type('abc');
      expect(await shown()).toEqual(['abc', '']);
    },
  );

  test.each(['atom', 'computed', '$props', 'form', 'condition'])(
    'D5: a handler that marks a record dirty leaves the text for onChange (%s)',
    async (kind) => {
      await t.run((kind) => {
        const [ctx, form, locked] = [getDefaultCtx(), atom({ text: '', dirty: true }), signal(false)];
        const write = (fields) => ctx.set(form, (last) => ({ ...last, ...fields }));
        const text = atom((get) => get(form).text);
        window.state = computed(() => ctx.get(text));
        const props = {
          computed: { value: state },
          $props: { $props: () => ({ value: ctx.get(form).text }) },
          condition: {
            value: () => (locked.value ? '' : state.value),
            onInput: () => (locked.value = false),
          },
          form: { value: text, onInput: null },
        }[kind] ?? { value: text };
        const onInput = () => write({ dirty: true });
        const onChange = ({ target }) => write({ text: target.value });
        show(
          h(
            'form',
            kind === 'form' ? { onInput } : null,
            h('input', { id: 'f', onInput, onChange, ...props }),
          ),
        );
      }, kind);
      await type('abc', 'Tab');
      await type('End', 'de', 'Tab');
      expect(await shown()).toEqual(['abcde', 'abcde']);
    },
  );

  /** Shows a field that follows part of the record `form`, in one of `ways`. */
  const ways = ['function', '$props', 'function in $props', 'record of props', 'async'];
  const showPart = (way, handlers) =>
    t.run(
      ([way, handlers]) => {
        const form = (window.form = signal({ text: '', n: 0 }));
        window.write = (fields) => void (form.value = { ...form.value, ...fields });
        window.state = computed(() => form.value.text);
        const props = {
          function: { value: () => form.value.text },
          $props: { $props: () => ({ value: form.value.text, title: form.value.n }) },
          'function in $props': { $props: () => ({ value: () => form.value.text, title: form.value.n }) },
          'record of props': { $props: computed(() => ({ 'field:value': state, title: form.value.n })) },
          async: { value: atom(async () => form.value.text) },
        }[way];
        const all = {
          count: { onInput: ({ target }) => write({ n: target.value.length }) },
          save: { onChange: ({ target }) => write({ text: target.value }) },
          filter: { onInput: ({ target }) => write({ text: target.value.replace(/\D/g, '') }) },
          refuse: { onChange: () => void setTimeout(write) },
        };
        const own = Object.assign({ id: 'f' }, props, ...handlers.map((name) => all[name]));
        show(h('input', own), h('input', { id: 'g', ...all.count }));
        return tick();
      },
      [way, handlers],
    );

  test.each(ways)('D5: unsaved text stays when its record is replaced from elsewhere (%s)', async (way) => {
    await showPart(way, []);
    await type('ab');
    await t.run(() => (write({ n: 7 }), tick()));
    await t.keys('c', 'Tab', 'other');
    expect(await shown()).toEqual(['abc', '']);
    await t.run(() => (write({ text: 'new' }), tick()));
    expect(await shown()).toEqual(['new', 'new']);
  });

  test.each(ways)('D5: and when a handler of input counts what onChange will save (%s)', async (way) => {
    await showPart(way, ['count', 'save']);
    await type('abc', 'Tab');
    await type('End', 'de', 'Tab');
    expect(await shown()).toEqual(['abcde', 'abcde']);
  });

  test.each([
    ['filter', ['x']],
    ['refuse', ['x', 'Tab']],
  ])(
    "D5: a function shows its value when the field's own handler has judged the text (%s)",
    async (handler, keys) => {
      await showPart('function', [handler]);
      await type(...keys);
      await t.run(() => tick());
      expect(await shown()).toEqual(['', '']);
    },
  );

  test('D5: unsaved text stays in a contenteditable too', async () => {
    await t.run(() => {
      const form = (window.state = signal({ text: '' }));
      const $props = () => ({ title: form.value.n, 'field:textContent': () => form.value.text });
      show(h('div', { id: 'f', contenteditable: true, $props }));
    });
    await type('ab');
    await t.run(() => void (state.value = { text: '', n: 1 }));
    expect(await t.page.textContent('#f')).toBe('ab');
  });

  test('D5: a field keeps its text while its async source loads', async () => {
    await t.run(() => {
      window.state = signal('');
      const gate = new Promise((resolve) => (window.answer = resolve));
      const value = atom(
        async () => state.value && Promise.all([state.value.toUpperCase(), gate]).then(([text]) => text),
      );
      show(h('input', { id: 'f', value, onInput: ({ target }) => (state.value = target.value) }));
      return tick();
    });
    await type('abc');
    expect(await shown()).toEqual(['abc', 'abc']);
    await t.run(() => (answer(), tick()));
    expect(await shown()).toEqual(['ABC', 'abc']);
  });

  test('a signal that announces every write clears what is typed', async () => {
    await t.run(() =>
      show(h('input', { id: 'f', value: (window.state = signal('', { equals: () => false })) })),
    );
    await type('abc');
    await t.run(() => void (state.value = ''));
    expect(await shown()).toEqual(['', '']);
  });

  test('D5: a filter works through a part of a record', async () => {
    await t.run(() => {
      const form = signal({ pin: '' });
      window.state = computed(() => form.value.pin);
      const onInput = ({ target }) => (form.value = { pin: target.value.replace(/\D/g, '') });
      show(h('input', { id: 'f', value: state, onInput }));
    });
    await type('x1y2z');
    expect(await shown()).toEqual(['12', '12']);
  });

  test("D5: a form's handler of input leaves a controlled field to its own of change", async () => {
    await t.run(() => {
      window.state = signal('');
      const onChange = ({ target }) => /^\d*$/.test(target.value) && (state.value = target.value);
      show(h('form', { onInput() {} }, h('input', { id: 'f', controlled: true, value: state, onChange })));
    });
    await type('12', 'Tab');
    await type('End', 'x', 'Tab');
    expect(await shown()).toEqual(['12', '12']);
  });

  test('a box and a reset follow what $props gives', async () => {
    await t.run(() => {
      const off = signal(false);
      window.state = signal('first');
      const text = () => ({ value: state.value, onInput: ({ target }) => (state.value = target.value) });
      const box = () => ({ checked: off.value, onChange: () => (off.value = false) });
      show(
        h('form', null, h('input', { id: 'f', $props: text }), h('input', { type: 'checkbox', $props: box })),
      );
    });
    await t.page.click('[type=checkbox]');
    expect(await t.page.isChecked('[type=checkbox]')).toBe(false);
    await type('x');
    await t.run(() => $('form').reset());
    expect(await shown()).toEqual(['first', 'first']);
  });

  test.each(['input', 'textarea', '$props', 'editable', 'outer'])(
    'D5: a controlled field drops what its handler does not write (%s)',
    async (way) => {
      await t.run((way) => {
        window.state = signal('');
        const accept = ({ target }) => {
          const text = target.value ?? target.textContent;
          if (/^\d*$/.test(text)) state.value = text;
        };
        const [tag, props] = {
          $props: ['input', { $props: () => ({ value: state.value.trim() }) }],
          editable: ['div', { contenteditable: true, children: state }],
          outer: ['input', { value: state, onInput: () => {} }],
        }[way] ?? [way, { value: state }];
        const field = h(tag, { id: 'f', controlled: true, onInput: accept, ...props });
        show(h('form', way === 'outer' ? { onInput: accept } : null, field));
      }, way);
      await type('x14y', 'ArrowLeft', '2z3x');
      expect(await shown()).toEqual(['1234', '1234']);
    },
  );

  test('D5: so do a controlled box and a controlled select', async () => {
    await t.run(() => {
      const props = { controlled: true, onChange: () => {} };
      show(
        h('input', { ...props, type: 'checkbox', checked: false }),
        h(
          'select',
          { ...props, id: 'f', value: signal('a') },
          h('option', null, 'a'),
          h('option', null, 'b'),
        ),
      );
    });
    await t.page.click('input');
    await type('ArrowDown');
    expect([await t.page.isChecked('input'), await t.page.inputValue('#f')]).toEqual([false, 'a']);
  });

  test('D5: text stays while its handler has yet to write it', async () => {
    await t.run(() => {
      const problem = signal('');
      window.state = signal('');
      const onInput = ({ target }) => (
        (problem.value = ''),
        (window.later = () => (state.value = target.value))
      );
      show(h('input', { id: 'f', value: state, onInput }));
    });
    await type('abc');
    expect(await shown()).toEqual(['abc', '']);
  });

  test.each(['signal', 'atom', 'agent'])(
    'D5: text whose write is rolled back leaves the field (%s)',
    async (kind) => {
      await t.run((kind) => {
        const [ctx, held, plain, agent] = [
          getDefaultCtx(),
          atom(''),
          signal(''),
          Agent('Form', { text: '' }),
        ];
        ctx.network.addAgent(agent);
        const [value, set] = {
          signal: [plain, (text) => (plain.value = text)],
          atom: [held, (text) => ctx.set(held, text)],
          agent: [() => agent.value.text, (text) => (agent.value.text = text)],
        }[kind];
        window.state = computed(() => read(value));
        addEventListener('error', (event) => (errors.push(event.error.message), event.preventDefault()));
        const onInput = ({ target }) =>
          ctx.network.transaction(() => {
            set(target.value);
            if (target.value.includes('x')) throw new Error('no x');
          });
        show(h('input', { id: 'f', value, onInput }));
      }, kind);
      await type('axb');
      expect([await shown(), await t.run(() => errors)]).toEqual([['ab', 'ab'], ['no x']]);
    },
  );

  test.each([
    ['abcd!', 'ab-cd!'],
    ['!abcd', '!ab-cd'],
    ['other', 'other-'],
  ])('the caret keeps its place when the text becomes %s from elsewhere', async (next, text) => {
    await t.run(() => show(bound('textarea', { id: 'f' }, (window.state = signal('')))));
    await type('abcd', 'ArrowLeft', 'ArrowLeft');
    await t.run((next) => void (state.value = next), next);
    await t.keys('-');
    expect(await shown()).toEqual([text, text]);
  });

  test('a composition is filtered once it has ended', async () => {
    await t.run(() =>
      show(
        bound('input', { id: 'f' }, (window.state = signal('')), (field) =>
          field.value.replace(/[a-z]/g, ''),
        ),
      ),
    );
    await t.page.focus('#f');
    const session = await t.page.context().newCDPSession(t.page);
    for (const text of ['n', 'ni'])
      await session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    expect(await shown()).toEqual(['ni', '']);
    await session.send('Input.insertText', { text: '你a' });
    await t.run(() => tick());
    expect(await shown()).toEqual(['你', '你']);
  });

  test('D5: a choice that its handler overrules is taken back, and one that it will read later stays', async () => {
    await t.run(() => {
      const [off, size] = [signal(false), signal('s')];
      const refuse = () => (size.value = 's');
      const radio = (id) =>
        h('input', { id, type: 'radio', name: 'size', checked: () => size.value === id, onChange: refuse });
      const options = ['s', 'm'].map((name) => h('option', null, name));
      show(
        h('input', { id: 'refused', type: 'checkbox', checked: off, onChange: () => (off.value = false) }),
        h('input', { id: 'later', type: 'checkbox', checked: off, onChange: () => {} }),
        radio('s'),
        radio('m'),
        h('select', { id: 'f', value: size, onChange: refuse }, options),
      );
    });
    for (const id of ['refused', 'later', 'm']) await t.page.click(`#${id}`);
    await type('ArrowDown');
    expect(
      await t.run(() => [...document.querySelectorAll(':checked')].map((each) => each.id || each.text)),
    ).toEqual(['later', 's', 's']);
  });

  test('a value and its bounds change together, in either order', async () => {
    const values = await t.run(() => {
      const [value, max] = [signal(5), signal(10)];
      show(h('input', { id: 'f', type: 'range', value, max }));
      batch(() => ((value.value = 50), (max.value = 100)));
      const first = $('#f').value;
      max.value = 20;
      const clamped = $('#f').value;
      max.value = 60;
      return [first, clamped, $('#f').value];
    });
    expect(values).toEqual(['50', '20', '50']);
  });

  test('a select shows its value when options arrive, and keeps what the user chose', async () => {
    await t.run(() => {
      window.names = signal([]);
      window.state = signal(['a', 'c']);
      const options = h(For, { each: names }, (name) => h('option', null, name));
      const onChange = ({ target }) => (state.value = [...target.selectedOptions].map(({ value }) => value));
      show(
        h('select', { id: 'f', value: 'b' }, options),
        h('select', { $props: { value: signal('b') } }, h('optgroup', null, options)),
        h('select', { defaultValue: 'c' }, options),
        h('select', { id: 'many', multiple: true, value: state, onChange }, options),
      );
      names.value = ['a', 'b', 'c'];
    });
    const chosen = () =>
      t.page.$$eval('select', (all) =>
        all.map((each) => [...each.selectedOptions].map(({ value }) => value).join('')),
      );
    expect(await chosen()).toEqual(['b', 'b', 'c', 'ac']);
    await type('ArrowDown');
    await t.page.focus('#many');
    await t.keys('Home', 'Shift+ArrowDown');
    await t.run(() => void (names.value = ['z', 'a', 'b', 'c']));
    expect(await chosen()).toEqual(['c', 'b', 'c', 'ab']);
  });

  test.each(['button', 'script'])(
    'a reset by a %s returns to the first values, and sources follow',
    async (how) => {
      await t.run(() => {
        window.state = signal('Ada');
        window.on = signal(true);
        const options = ['a', 'b', 'c'].map((name) => h('option', null, name));
        show(
          h(
            'form',
            null,
            bound('input', { id: 'f', name: 'elements' }, state),
            h('input', { type: 'checkbox', checked: on, onChange: () => (on.value = !on.value) }),
            h('input', { value: 'constant' }),
            h('input', { value: 'now', defaultValue: 'default' }),
            h('textarea', { value: 'text' }),
            h('textarea', { defaultValue: 'more' }),
            h('select', { value: 'b' }, options),
            h('button', { type: 'reset', value: 'reset' }),
          ),
        );
        on.value = false;
        for (const field of document.querySelectorAll('textarea, select')) field.value = 'c';
      });
      await type('x');
      await (how === 'button' ? t.page.click('button') : t.run(() => $('form').reset()));
      await t.run(() => tick());
      expect(await t.run(() => [state.value, on.value, $('[type=checkbox]').checked])).toEqual([
        'Ada',
        true,
        true,
      ]);
      expect(await t.page.$$eval('form > *', (all) => all.map(({ value }) => value))).toEqual([
        'Ada',
        'on',
        'constant',
        'default',
        'text',
        'more',
        'b',
        'reset',
      ]);
    },
  );

  test('a handler of the reset has the last word', async () => {
    await t.run(() => {
      window.state = signal('first');
      show(
        h(
          'form',
          { onReset: () => (state.value = 'own') },
          bound('input', { id: 'f' }, state),
          h('button', { type: 'reset' }),
        ),
      );
    });
    await t.page.click('button');
    await t.run(() => tick());
    expect(await shown()).toEqual(['own', 'own']);
  });

  test.each(['children', 'field:textContent', 'field:innerText'])(
    'D5: a contenteditable bound by %s keeps and filters text',
    async (key) => {
      await t.run((key) => {
        window.state = signal('');
        const onInput = ({ target }) => (state.value = target.textContent.replace(/x/g, ''));
        show(
          h(For, { each: [1, 2, 3, 4] }, (n) =>
            h('div', { id: n === 4 ? 'f' : null, contenteditable: true, [key]: state, onInput }),
          ),
        );
      }, key);
      await type('ad', 'ArrowLeft', 'bxc');
      expect(await shown()).toEqual(['abcd', 'abcd']);
      await type('Control+a', 'Backspace', 'e');
      await t.run(() => void (state.value += 'f'));
      expect(await t.page.textContent('body')).toBe('efefefef');
    },
  );

  test.each(['$props', 'late $props', 'attr:', 'array', 'component'])(
    'D5: so does one that is given by way of %s',
    async (way) => {
      await t.run((way) => {
        window.state = signal('');
        const late = signal({});
        const onInput = ({ target }) => (state.value = target.textContent.replace(/x/g, ''));
        const props = {
          $props: { $props: { contenteditable: true } },
          'late $props': { $props: late },
          'attr:': { 'attr:contenteditable': 'true' },
        }[way] ?? { contenteditable: true };
        const children = { array: [state], component: h(() => state) }[way] ?? state;
        show(h('div', { id: 'f', ...props, onInput, children }));
        late.value = { contentEditable: true };
      }, way);
      await type('ad', 'ArrowLeft', 'bxc');
      expect(await shown()).toEqual(['abcd', 'abcd']);
    },
  );

  test('text typed before hydration stays in what $props makes editable', async () => {
    await t.run(() => {
      window.state = signal('a');
      const onInput = ({ target }) => (state.value = target.textContent);
      window.view = h('div', { id: 'f', $props: { contenteditable: true }, onInput }, state);
      document.body.innerHTML = renderToString(view);
    });
    await type('End', 'bc');
    await t.run(() => void hydrate(view, document.body));
    await t.keys('d');
    expect([await shown(), await t.run(() => errors)]).toEqual([['abcd', 'abcd'], []]);
  });

  test('a custom element gets attributes and properties as it expects, whenever it is defined', async () => {
    const seen = await t.run(async () => {
      const define = (name) =>
        customElements.define(
          name,
          class extends HTMLElement {
            static observedAttributes = ['label'];
            got = {};
            attributeChangedCallback(name, _old, text) {
              this.got[name] = text;
            }
            set items(items) {
              this.got.items = items;
            }
            set size(size) {
              this.got.size = size;
            }
            set value(value) {
              this.got.value = value;
            }
          },
        );
      const props = { label: 'a', items: [{ id: 1 }], value: 7, 'field:size': 2, 'attr:online': 'yes' };
      define('x-early');
      show(h('x-early', { ...props, size: 2 }), h('x-late', props));
      define('x-late');
      await tick();
      return [...document.querySelectorAll('[online]')].map((each) => [
        each.got,
        each.getAttribute('value'),
        each.hasAttribute('items'),
      ]);
    });
    expect(seen).toEqual(Array(2).fill([{ label: 'a', items: [{ id: 1 }], value: 7, size: 2 }, '7', false]));
  });

  test('D4: attr: refuses every handler that Chromium has', async () => {
    const [count, allowed] = await t.run(() => {
      const types = Object.getOwnPropertyNames(window).filter((name) => /Element$/.test(name));
      const names = types
        .flatMap((type) => Object.getOwnPropertyNames(window[type]?.prototype ?? {}))
        .filter((name) => /^on/.test(name));
      const accepts = (name) => {
        try {
          return !!renderToString(h('p', { [`attr:${name}`]: 'x' }));
        } catch {
          return false;
        }
      };
      return [names.length, [...names, 'onfocusin', 'ontouchstart', 'ONCLICK'].filter(accepts)];
    });
    expect([count > 100, allowed]).toEqual([true, []]);
  });

  test("SVG's props take effect in either spelling, here and on a server", async () => {
    const [length, width, html, server] = await t.run(() => {
      const use = h('use', { xlinkHref: '#a', tabIndex: 0, clipPath: 'none', 'field:x': 1 });
      show(h('svg', { viewBox: '0 0 9 9' }, h('path', { 'field:d': 'M0 0L3 4', strokeWidth: 5 }), use));
      return [
        $('path').getTotalLength(),
        getComputedStyle($('path')).strokeWidth,
        $('use').outerHTML,
        renderToString(h('svg', null, use)),
      ];
    });
    const attributes = 'xlink:href="#a" tabindex="0" clip-path="none"';
    expect([length, width, html, server]).toEqual([
      5,
      '5px',
      `<use ${attributes} x="1"></use>`,
      `<svg><use ${attributes}></use></svg>`,
    ]);
  });

  test('capture listeners run on the way down', async () => {
    const order = await t.run(() => {
      const order = [];
      const note = (name) => () => order.push(name);
      const extra = signal({ 'oncapture:click': note('spread') });
      show(
        h(
          'p',
          {
            onClick: note('up'),
            onClickCapture: note('down'),
            onGotPointerCapture: note('got'),
            $props: extra,
          },
          h('b', { onClick: note('target') }),
        ),
      );
      $('b').click();
      extra.value = {};
      $('b').click();
      $('p').dispatchEvent(new Event('gotpointercapture'));
      return order.join(' ');
    });
    expect(order).toBe('down spread target up down target up got');
  });

  test('D6: bindings survive normalize(), in any order of changes', async () => {
    const failures = await t.run(() => {
      let seed = 1;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const values = ['', 'a', 'bb', null, h('i'), ['c', h('b'), 'd'], ['e', 'f']];
      const failures = [];
      for (let round = 0; round < 150; round++) {
        const [one, two, list] = [signal(pick(values)), signal(pick(values)), signal([1, 2, 3])];
        const rows = h(For, { each: list }, (n) =>
          round % 2 ? [n, one] : h('li', null, '#', n, two, h('b', null, two), one),
        );
        const parts = () =>
          Array.from({ length: 4 }, () => pick(['x', one, two, rows, h('hr'), h(Show, { when: one }, 'y')]));
        const view = [parts(), h('p', null, parts()), h('p', null, one)];
        const box = document.createElement('div');
        box.append('<');
        const unmount = mount(box, view);
        box.append('>');
        for (let step = 0; step < 8; step++) {
          if (pick([0, 1, 1])) box.normalize();
          if (pick([0, 1, 1])) pick([one, two]).value = pick(values);
          else list.value = pick([[], [3, 1], [1, 2, 3, 4, 5], [5, 4, 2]]);
          const wanted = `&lt;${renderToString(view)}&gt;`;
          if (box.innerHTML !== wanted) failures.push([round, box.innerHTML, wanted]);
        }
        box.normalize();
        unmount();
        if (box.textContent !== '<>') failures.push([round, box.innerHTML]);
      }
      return failures.slice(0, 3);
    });
    expect(failures).toEqual([]);
  });

  test('D6: so do the texts of a net and of a block', async () => {
    const html = await t.run(() => {
      const network = Network('page');
      const note = renderToGraph(network, { tag: 'p', children: ['a', '', 'c'] });
      const [, middle, first] = network.findAgents({ name: 'TextNode' });
      const { createBlockTemplate, updateBlock } = createOptimizedDomSystem(network);
      const block = createBlockTemplate('<p>x<br></p>', (root) => ({ text: root.firstChild }))();
      document.body.replaceChildren(note.value.ref, block.value.root);
      updateBlock(block, { key: 'text', value: '' });
      for (const change of [
        () => (middle.value.text = 'b'),
        () => network.removeAgent(first),
        () => updateBlock(block, { key: 'text', value: 'y' }),
      ]) {
        document.body.normalize();
        change();
      }
      return document.body.innerHTML;
    });
    expect(html).toBe('<p>bc</p><p>y<br></p>');
  });

  test('D6: a text survives a highlight that is put on and taken off', async () => {
    const text = await t.run(() => {
      const name = signal('needle');
      show(h('p', null, 'a ', name, '!'));
      const range = new Range();
      range.setStart($('p').childNodes[1], 0);
      range.setEnd($('p').childNodes[1], 3);
      range.surroundContents(document.createElement('mark'));
      $('mark').replaceWith($('mark').textContent);
      $('p').normalize();
      name.value = 'pin';
      return $('p').innerHTML;
    });
    expect(text).toBe('a pin!');
  });
});
