// @vitest-environment node
import { transformAsync } from '@babel/core';
import { Linter } from 'eslint';
import hooks from 'eslint-plugin-react-hooks';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const compiler = createRequire(import.meta.url).resolve('babel-plugin-react-compiler');

const component = (write) => `
  import { edit, useAgent, useNetwork, usePlugin, useTextBinding } from '@annette/react';
  export function Card({ card, make }) {
    const { done } = useAgent(card);
    const { draft } = useNetwork(make);
    const title = useTextBinding(card, 'title');
    usePlugin(() => persist({ key: 'cards' }));
    return <p onClick={() => { ${write} }}><input {...title} /></p>;
  }`;

const lint = (code) =>
  new Linter()
    .verify(code, [
      hooks.configs.flat.recommended,
      { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    ])
    .map(({ ruleId }) => ruleId);
const compile = (code) =>
  transformAsync(code, {
    filename: 'card.jsx',
    plugins: [[compiler, { panicThreshold: 'all_errors' }]],
    parserOpts: { plugins: ['jsx'] },
  });

test.each(['card', 'draft'])(
  'the compiler and the lint rules take edit, and refuse an assignment, to %s',
  async (agent) => {
    const [good, bad] = [
      `edit(${agent}, (value) => { value.done = !done; });`,
      `${agent}.value.done = !done;`,
    ].map(component);
    expect(lint(good)).toEqual([]);
    expect((await compile(good)).code).toContain('$[0]');
    expect(lint(bad)).toContain('react-hooks/immutability');
    await expect(compile(bad)).rejects.toThrow(/cannot be modified/);
  },
);
