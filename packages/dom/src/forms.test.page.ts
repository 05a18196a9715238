import * as core from '@annette/core';
import { undoRedo } from '@annette/core/history';
import * as dom from './index.ts';

const errors = [];
console.error = (error) => errors.push(error.message);
Object.assign(window, core, dom, {
  errors,
  undoRedo,
  h: dom.createElement,
  $: (selector) => document.querySelector(selector),
  show: (...views) => void dom.mount(document.body, views),
  /** Timers of one length fire in order, so this outlasts those that were set before it. */
  tick: () => new Promise((resolve) => setTimeout(resolve)),
  /** A control that writes `state` back, through `parse`. */
  bound: (tag, props, state, parse = (field) => field.value) =>
    dom.createElement(tag, {
      ...props,
      value: state,
      onInput: (event) => (state.value = parse(event.currentTarget)),
    }),
});
