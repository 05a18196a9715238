/** The same quicksort in the textbook notation, compiled. */
import { compile, inet } from '@annette/compile';

const program = compile(inet`
  sort(r, rest) >< []         => r ~ rest;
  sort(r, rest) >< (int x):xs => sort(r, x:w) ~ low, sort(w, rest) ~ high, split(low, high, x) ~ xs;

  split(low, high, int pivot) >< [] => low ~ [], high ~ [];
  split(low, high, int pivot) >< (int x):xs
    | x < pivot => low ~ x:w, split(w, high, pivot) ~ xs
    | _         => high ~ x:w, split(low, w, pivot) ~ xs;

  sorted << sort([], numbers);
`);

/** Sorts `numbers`, and says how many interactions and seconds the reduction took. */
export function compiledQuicksort(numbers) {
  const execution = program.start({ inputs: { numbers } });
  const start = performance.now();
  const interactions = execution.reduce();
  const seconds = (performance.now() - start) / 1000;
  return { sorted: execution.read('sorted'), interactions, seconds };
}
