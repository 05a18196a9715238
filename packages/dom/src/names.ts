/** What a browser makes of certain names. These are patterns and not look-ups, since a server has no DOM to ask. */

/** How the names of the platform's events begin. A test holds it to all that Chromium knows. */
const EVENT =
  /^(abort|after|animation|appinstalled|auto|auxclick|before|begin|blur|cancel|canplay|change|click|close|command|composition|content|context|copy|cue|cut|dblclick|device|drag|drop|duration|emptied|encrypted|end|enter|error|fenced|finish|focus|form|freeze|fullscreen|gamepad|gesture|got|hash|input|interest|invalid|key|language|leave|load|location|lose|lost|message|mouse|moz|ms|offline|online|orientation|over|page|paste|pause|play|pointer|pop|prerendering|progress|prompt|rate|ready|rejection|repeat|reset|resize|resume|scroll|search|security|seek|select|show|slot|stalled|start|storage|stream|submit|suspend|time|toggle|touch|track|transition|unhandled|unload|validation|visibility|volume|waiting|webkit|wheel)/i;

/** SVG's attributes with a dash, as the DOM and React spell them. The rest, such as `viewBox`, keep their case. */
const DASHED =
  /^(alignment|baseline|color|dominant|enable|fill|flood|font|image|letter|lighting|paint|shape|stop|stroke|transform|unicode|vector|white|word|writing)[A-Z]|^(clip(Path|Rule)|marker(Start|Mid|End)|maskType|pointerEvents|text(Anchor|Decoration|Overflow|Rendering))$/;

/** Whether a browser may run the text of this attribute. */
export function isHandlerAttribute(name: string): boolean {
  return /^on/i.test(name) && EVENT.test(name.slice(2));
}

/** The event of a prop such as `onClickCapture`. */
export function capturedEvent(key: string): string | undefined {
  const type = /^on(?!(?:Got|Lost)PointerCapture$)(\w+)Capture$/.exec(key)?.[1];
  return type && EVENT.test(type) ? type.toLowerCase() : undefined;
}

/** The attribute that a prop means on an SVG element, whose names are case-sensitive. */
export function svgName(name: string): string {
  if (DASHED.test(name)) return name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (/^(xlink|xml|xmlns)[A-Z]/.test(name)) return name.replace(/[A-Z]/, ':$&').toLowerCase();
  return /^(tabIndex|autoFocus|crossOrigin|referrerPolicy|hrefLang)$/.test(name) ? name.toLowerCase() : name;
}
