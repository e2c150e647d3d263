/** Marks are SVG, since a browser leaves backgrounds out of print. */
export const charts = /* css */ `
.lz-chart {
  margin: 0 0 1.5rem; max-width: 44rem; font-size: .875rem; font-variant-numeric: tabular-nums; break-inside: avoid; overflow-wrap: anywhere;
  figcaption { margin-bottom: .5rem; font-size: 1rem; font-weight: 600; }
  p, summary { margin: 0; color: var(--lz-muted); }
  p span { display: inline-block; margin-inline-end: 1rem; }
  summary { padding-block: .15rem; cursor: pointer; }
  svg { overflow: visible; }
  rect { fill: var(--lz-link); }
  a:hover rect { fill: var(--lz-text); }
  line { stroke: var(--lz-line); }
  .lz-zero { stroke: var(--lz-outline); }
  text { fill: var(--lz-muted); }
  table { border-collapse: collapse; }
  th, td { padding: .15rem .5rem; border-bottom: 1px solid var(--lz-line); text-align: end; }
  tbody th { font-weight: 400; text-align: start; }
}
.lz-plot { height: 13rem; padding: .75rem 1rem 1.75rem var(--lz-gutter); font-size: .75rem; direction: ltr; }
.lz-bars {
  display: grid; grid-template-columns: fit-content(min(60%, 17rem)) auto 1fr; column-gap: .75rem; margin: 0; padding: 0;
  li, li > a { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
  li > a { text-decoration: none; }
  a span { text-decoration: underline; }
  span { padding-block: .25rem; line-height: 1.3; }
  bdi { color: var(--lz-text); justify-self: end; }
  svg { min-height: 100%; }
  svg:dir(rtl) { scale: -1 1; }
}
@media (width < 30rem) {
  .lz-wordy { grid-template-columns: auto 1fr; }
  .lz-wordy span { grid-column: 1 / -1; padding-top: .5rem; }
}
.lz-line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }
.lz-line path { vector-effect: non-scaling-stroke; }
.lz-sparkline { width: 5em; height: 1em; margin-inline: .25em; overflow: visible; color: var(--lz-link); vertical-align: middle; }
`;
