import { expect, test } from 'vitest';
import { z } from 'zod';
import { checkSchema } from './schema.ts';

test('gives the output, or the path of the first issue, and refuses async schemas', () => {
  const schema = z.object({ rows: z.array(z.coerce.number()) });
  expect(checkSchema(schema, { rows: ['1'] })).toEqual({ ok: true, value: { rows: [1] } });
  expect(checkSchema(schema, { rows: [1, 'x'] })).toMatchObject({ ok: false, path: 'rows.1' });
  expect(() =>
    checkSchema(
      z.number().refine(async () => true),
      1,
    ),
  ).toThrow(/asynchronous/);
});
