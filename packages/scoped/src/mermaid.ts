const KEYWORD =
  /^(end|graph|flowchart|subgraph|state\w*|note|class\w*|style|linkStyle|click|call|href|default|direction|interpolate|scale|root|acc\w+|as|hide)$/i;

/** Returns a function that gives each name an id: the name itself where Mermaid allows that. */
export function mermaidIds(): (name: string) => string {
  const ids = new Map<string, string>();
  return (name) => {
    if (/^[a-z][a-z\d]*$/i.test(name) && !KEYWORD.test(name)) return name;
    if (!ids.has(name)) ids.set(name, `n_${ids.size}`);
    return ids.get(name)!;
  };
}
