type Inspect = (value: unknown, options: object) => string;

/**
 * Has `console.log` in Node, Deno and Bun show what a user made, and not how we keep it. It is no method, since
 * bundlers keep any class that has a computed key.
 */
export function printAs<T>(
  Class: { prototype: T },
  summarize: (self: T) => [title: string, fields?: object],
): void {
  const methods = Class.prototype as Record<symbol, unknown>;
  methods[Symbol.for('nodejs.util.inspect.custom')] ??= function (
    this: T,
    depth: number | null,
    options: object,
    inspect: Inspect,
  ) {
    const [title, fields] = summarize(this);
    // A value may hold its own agent, and each call starts afresh on cycles, so there must be a depth.
    depth = Math.min(depth ?? 8, 8);
    return fields && depth >= 0 ? `${title} ${inspect(fields, { ...options, depth })}` : title;
  };
}
