export const STYLES = /* css */ `
:host { all: initial; display: block; height: 100%; min-height: 380px; container-type: size; }
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }

.inspector {
  --paper: light-dark(#fff, #15181e);
  --stage: light-dark(#f8f9fb, #101217);
  --line: light-dark(#e1e4ea, #2a2f3a);
  --ink: light-dark(#1b1f27, #e6e9ef);
  --faint: light-dark(#5f6776, #98a1b2);
  --wire: light-dark(#8a93a3, #687285);
  --accent: light-dark(#4650d8, #98a2ff);
  --hot: light-dark(#cf5408, #ffa24d);
  --wash: light-dark(#eff1f6, #20252f);
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  color-scheme: light dark;
  display: grid;
  grid-template: 'controls side' auto 'stage side' minmax(0, 1fr) 'status side' auto / minmax(0, 1fr) 260px;
  height: 100cqh;
  direction: ltr;
  background: var(--paper);
  color: var(--ink);
  font: 13px/1.4 system-ui, sans-serif;
}
.inspector.light { color-scheme: light; }
.inspector.dark { color-scheme: dark; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, select, input { font: inherit; color: inherit; }
button { border: 0; padding: 0; background: none; cursor: pointer; border-radius: 6px; }
button:disabled { cursor: default; }
button:hover:enabled { background: var(--wash); }
[aria-disabled] { opacity: 0.35; cursor: default; }
select, [type='search'] { border: 1px solid var(--line); border-radius: 6px; padding: 4px 8px; background: var(--paper); }
.icon { display: grid; flex: none; place-items: center; width: 30px; height: 30px; }
.icon svg { width: 16px; fill: currentColor; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.icon.play, .icon.play:hover:enabled { background: var(--accent); color: var(--paper); }

.controls { grid-area: controls; display: flex; align-items: center; gap: 4px; height: 47px; padding: 0 8px; border-bottom: 1px solid var(--line); }
.controls input { flex: 1; min-width: 0; margin-left: 6px; accent-color: var(--accent); }
.place { padding: 0 6px; color: var(--faint); font-variant-numeric: tabular-nums; white-space: nowrap; }
footer { grid-area: status; display: flex; align-items: center; padding: 0 4px 0 12px; border-top: 1px solid var(--line); color: var(--faint); font-size: 12px; }
.alert { position: absolute; inset: 8px 8px auto; padding: 6px 10px; border: 1px solid; border-radius: 6px; background: var(--paper); color: var(--hot); overflow-wrap: anywhere; pointer-events: none; }

.view { grid-area: stage; position: relative; overflow: hidden; }
.stage { height: 100%; cursor: grab; touch-action: none; user-select: none; background: radial-gradient(var(--line) 1px, transparent 1px) 0 0 / 18px 18px var(--stage); }
.stage > svg { display: block; width: 100%; height: 100%; }
.zoom { display: flex; margin-left: auto; }
.wire { fill: none; stroke: var(--wire); stroke-width: 1.5; }
.wire.spent { stroke-dasharray: 2 4; }
.wire.waiting { stroke: var(--hot); stroke-width: 2.5; }
.wire.next { stroke-width: 5; }
.node { --edge: light-dark(hsl(var(--hue) 52% 42%), hsl(var(--hue) 62% 68%)); cursor: pointer; }
.node rect { fill: light-dark(hsl(var(--hue) 80% 97%), hsl(var(--hue) 30% 15%)); stroke: var(--edge); stroke-width: 1.25; }
.node.changed rect { fill: light-dark(hsl(var(--hue) 85% 89%), hsl(var(--hue) 40% 25%)); }
.node.selected rect { stroke: var(--accent); stroke-width: 3; }
.node text { font: 12px var(--mono); fill: var(--ink); pointer-events: none; white-space: pre; }
.node .name { font-weight: 600; text-anchor: middle; }
.node .value { fill: var(--faint); text-anchor: middle; }
.node .port-name { font-size: 9px; fill: var(--faint); opacity: 0; }
.node:hover .port-name, .node.selected .port-name { opacity: 1; }
.node .more { font-size: 10px; fill: var(--accent); text-anchor: end; }
.principal { fill: var(--edge); }
.port { fill: var(--paper); stroke: var(--wire); stroke-width: 1.25; }
.port.wired { fill: var(--wire); }

.side { grid-area: side; display: flex; flex-direction: column; min-height: 0; border-left: 1px solid var(--line); }
.side > input { flex: none; margin: 9px 10px; }
.panel { flex: 1; overflow: auto; padding: 0 10px 10px; }
.panel header { display: grid; grid-template-columns: minmax(0, 1fr) auto; overflow-wrap: anywhere; }
.close { width: 24px; height: 24px; font-size: 18px; line-height: 1; color: var(--faint); }
h2 { font: 600 15px/24px var(--mono); }
h3 { margin: 12px 0 4px; color: var(--faint); font-size: 11px; font-weight: 600; letter-spacing: 0.05em; text-transform: uppercase; }
section:first-child h3 { margin-top: 4px; }
ol { padding: 0; list-style: none; }
pre, .difference { padding: 6px 8px; border-radius: 6px; background: var(--wash); font: 12px/1.5 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
pre { max-height: 240px; overflow: auto; }
.difference { display: grid; margin-bottom: 4px; }
del, ins { text-decoration: none; }
del { color: light-dark(#b3261e, #ff9b94); }
ins { color: light-dark(#116a37, #7ddba3); }
del::before { content: '− '; }
ins::before { content: '+ '; }
.note { color: var(--faint); font-size: 12px; }
.row { display: grid; width: 100%; padding: 4px 6px; text-align: left; }
.row[aria-current] { background: var(--wash); box-shadow: inset 2px 0 var(--accent); }
.row.ahead { color: var(--faint); font-style: italic; }
.title { display: flex; align-items: baseline; gap: 6px; min-width: 0; }
.title b { font-weight: 500; }
.title b, .detail { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.index, .detail { color: var(--faint); font: 11px/1.5 var(--mono); }
.tag { padding: 0 6px; border: 1px solid; border-radius: 9px; color: var(--accent); font-size: 10px; }
.tag.waiting { color: var(--hot); }

@container (max-width: 660px) {
  .inspector { grid-template: 'controls' auto 'stage' minmax(0, 3fr) 'status' auto 'side' minmax(0, 2fr) / minmax(0, 1fr); }
  .side { border-top: 1px solid var(--line); border-left: 0; }
}
@media (pointer: coarse) {
  .icon, .close { width: 44px; height: 44px; }
  select, [type='search'], [type='range'], .row { min-height: 44px; }
  .controls { gap: 0; padding: 0 4px; }
}
@media (prefers-reduced-motion: no-preference) {
  .glide, .node, .wire { transition: transform 0.2s, d 0.2s; }
  .node, .wire { animation: appear 0.3s; }
  .fast :is(.glide, .node, .wire) { transition-duration: 0s; animation-duration: 0s; }
}
@keyframes appear { from { opacity: 0; } }
`;
