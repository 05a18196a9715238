import { expectTypeOf, test } from 'vitest';
import { Network } from '../index.ts';

interface Node {
  title: string;
  votes?: number;
  children: Node[];
  scores: Record<string, number>;
}

test('state takes one type argument, and its fields are checked', () => {
  const app = Network('app');
  const node = { title: '', children: [], scores: {} };
  const fields = { title: 'text', 'children.*.votes': 'counter', 'scores.*': 'counter' } as const;
  expectTypeOf(app.state<Node>('tree', node, { fields }).value).toEqualTypeOf<Node>();
  expectTypeOf(app.state('n', 0, { fields: 'counter' }).value).toEqualTypeOf<number>();
  // @ts-expect-error There is no such field.
  app.state<Node>('tree', node, { fields: { titel: 'text' } });
  // @ts-expect-error A string is no counter.
  app.state<Node>('tree', node, { fields: { title: 'counter' } });
});
