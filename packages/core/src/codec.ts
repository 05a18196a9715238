/** Turns values into text and back, wherever a package stores or sends them. `decode` throws on bad text. */
export interface Codec {
  encode(value: unknown): string;
  decode(text: string): unknown;
}
