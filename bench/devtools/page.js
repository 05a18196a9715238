import { Network } from '@annette/core';
import { mountInspector } from '@annette/devtools';
import { addSum } from '../../packages/devtools/test/nets.ts';

const STEPS = 30;
const request = requestAnimationFrame;
const until = async (test) => {
  while (!test()) await new Promise(request);
};

let longest = 0;
// The inspector draws in a frame callback. The style and layout that it causes are counted too.
window.requestAnimationFrame = (callback) =>
  request((time) => {
    const start = performance.now();
    callback(time);
    document.body.getBoundingClientRect();
    longest = Math.max(longest, performance.now() - start);
  });

/** Steps a sum of about `size` agents, and returns how long each redraw took. */
window.measure = async (size) => {
  const network = addSum(Network('sum'), [size / 2, size / 2 - 4]);
  const element = document.querySelector('main');
  const inspector = mountInspector(element, network);
  const place = element.firstChild.shadowRoot.querySelector('.place');
  const times = [];
  for (let step = 0; step <= STEPS; step++) {
    longest = 0;
    await until(() => place.textContent === `${step} / ${step}`);
    times.push(longest);
    network.step();
  }
  inspector.dispose();
  return times;
};
