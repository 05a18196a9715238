/** Text that Mermaid shows as it is. All but letters, digits and a few safe marks become entity codes. */
export function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N} .,/…-]|(?<=direction) /giu, (char) => `#${char.codePointAt(0)};`);
}
