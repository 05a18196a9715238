import { act, Component } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** Fails the test if React warns. */
export function forbidWarnings() {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    const { calls } = error.mock;
    error.mockRestore();
    // React logs each error that a boundary catches; the tests call those "expected".
    expect(calls.filter((call) => !/expected|The above error/.test(call.join(' ')))).toEqual([]);
  });
}

export function render(element) {
  forbidWarnings();
  const container = document.createElement('div');
  const root = createRoot(container);
  const view = {
    container,
    root,
    text: () => container.textContent,
    update: (next) => act(() => root.render(next)),
    unmount: () => act(() => root.unmount()),
  };
  onTestFinished(view.unmount);
  view.update(element);
  return view;
}

/** `act` for a function whose result does not matter. */
export const write = (fn) => act(() => void fn());
export const settle = (fn) => act(async () => void fn?.());

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Records when an atom mounts and unmounts. */
export function logMounts(atom) {
  const log = [];
  atom.onMount = () => {
    log.push('mount');
    return () => log.push('unmount');
  };
  return log;
}

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `caught ${this.state.error.message}` : this.props.children;
  }
}

/** The message of the error that rendering throws. */
export function errorOf(element) {
  try {
    renderToString(element);
  } catch (error) {
    return error.message;
  }
}
