/** @jsxImportSource @annette/dom */
import { signal } from '@annette/core';
import { createElement, For, mount, renderToString } from './index.ts';

const items = signal(['a', 'b', 'c', 'd']);
const blurs = [];
const row = (name) => (
  <li>
    <input id={name} onBlur={() => blurs.push(name)} />
  </li>
);
mount(document.body, <ul children={<For each={items} children={row} />} />);
Object.assign(window, { items, blurs, createElement, mount, renderToString });
