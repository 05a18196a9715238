const warned = /* @__PURE__ */ new Set<string>();

/** Warns of a mistake that is no error, once in a process for each `topic`. */
export function warnOnce(topic: string, message: string): void {
  if (!warned.has(topic)) console.warn(message);
  warned.add(topic);
}
