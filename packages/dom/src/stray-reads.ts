/** In development: a warning for state that a component reads once, though it looks bound. */
import { Outsiders } from '@annette/core/internal';
import type { Component, Renderable } from './view.ts';

declare const process: { env: { NODE_ENV?: string } };

const warned = /* @__PURE__ */ new Set<string>();

function callWarily(component: Component<never>, props: never): Renderable {
  return Outsiders.overhearReads(
    () => component(props),
    (source) => {
      // A library marks what is set once at start-up, such as the router's base path.
      if ('fixed' in source) return;
      // By its text, since a component that is defined inside another is a new function each time.
      const key = `${component.name} ${component}`;
      if (warned.has(key)) return;
      warned.add(key);
      console.warn(
        `<${component.name || 'Anonymous'}> reads reactive state in its body, which runs once, so the page will not follow it. ` +
          'Pass the source itself, or a function: {() => agent.value.n}, when={() => agent.value.n > 0}. ' +
          'To read it once on purpose, use untrack().',
      );
    },
  );
}

function callPlainly(component: Component<never>, props: never): Renderable {
  return component(props);
}

function choose(): typeof callPlainly {
  try {
    // Written out, so that a bundler can drop the warning.
    if (process.env.NODE_ENV !== 'production') return callWarily;
  } catch {
    // No bundler, and no Node.
  }
  return callPlainly;
}

export const callBody = /* @__PURE__ */ choose();
