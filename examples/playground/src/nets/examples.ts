import ackermann from '../../../nets/ackermann.in';
import fibonacci from '../../../nets/fibonacci.in';
import lambda from '../../../nets/lambda.in';
import lists from '../../../nets/lib/lists.in';
import mergesort from '../../../nets/mergesort.in';
import queens from '../../../nets/queens.in';
import quicksort from '../../../nets/quicksort.in';
import multiply from './multiply.in';

/** A sort of six small numbers that prints the list, where the benchmark prints a check of it. */
const sorting = (source: string) =>
  source
    .replace(/ It prints .*/, '')
    .replace(/^(use|const N|result) .*\n/gm, '')
    .replace(/^list << .*/m, 'list ~ [5, 2, 6, 1, 4, 3];')
    .replace(/^result;/m, 'sorted;');

/** The same program at a size that is worth watching. */
const small = (source: string, size: number) => source.replace(/const N = \d+/, `const N = ${size}`);

export const examples: Record<string, Record<string, string>> = {
  'To watch': {
    Multiplication: multiply,
    'Fibonacci 5': small(fibonacci, 5),
    'Quicksort of 6': sorting(quicksort),
    'Merge sort of 6': sorting(mergesort),
    'Four queens': small(queens, 4),
    'Lambda calculus': lambda,
  },
  'To run compiled': {
    Ackermann: ackermann,
    Fibonacci: fibonacci,
    Quicksort: quicksort,
    'Merge sort': mergesort,
    Queens: queens,
  },
};

/** Answers a program's `use` statements. */
export function resolve(file: string) {
  if (file !== 'lib/lists.in') throw new Error(`The playground has "lib/lists.in" only, and no "${file}".`);
  return { file, source: lists };
}
