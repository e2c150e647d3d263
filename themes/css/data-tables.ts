export const dataTables = /* css */ `
.lz-data {
  container: lz-data / inline-size; width: 100%; margin-bottom: 1.5rem;
  > div { display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; }
  .lz-scroll { margin-block: .5rem .75rem; }
  .lz-button { margin: 0; }
  small { color: var(--lz-muted); font-size: .8125rem; font-weight: 400; }
  fieldset:not([class]) { min-width: 0; margin: 0; padding: 0; border: 0; }
  .lz-table { font-size: .875rem; td { max-width: 28rem; } }
  a, input { scroll-margin-block: 4rem; }
}
.lz-bar, .lz-tools, .lz-actions, .lz-pager, .lz-pager ul { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem .5rem; }
.lz-bar { position: relative; justify-content: space-between; column-gap: 1.5rem; }
.lz-actions {
  margin-block: .5rem .75rem; font-size: .875rem;
  .lz-button { min-height: 2rem; padding: .2rem .75rem; }
  /* Once a row is ticked, the buttons stay in view. */
  .lz-rows:has(.lz-select:checked) > & {
    position: sticky; inset-block: .5rem; z-index: 3; padding: .5rem .75rem;
    border: 1px solid var(--lz-outline); border-radius: var(--lz-radius); background: var(--lz-background); box-shadow: 0 .1rem .6rem #0002;
    &:has(+ .lz-scroll) { bottom: auto; }
  }
}
.lz-data tbody tr:where(:not([class]):hover) { background: var(--lz-surface); }
.lz-data tbody tr:has(.lz-select:checked) { background: color-mix(in srgb, var(--lz-link) 7%, var(--lz-background)); }
/* The search box and the panel share a place, so that the panel's button stays put as it opens. */
.lz-filters { display: contents; > * { grid-area: 1 / 1; margin-bottom: .75rem; } }
.lz-search:has(+ .lz-panel) { position: relative; width: calc(100% - 8.5rem); }
.lz-search, .lz-range { display: flex; gap: .5rem; max-width: 28rem; > :not(button) { flex: 1; min-width: 0; } }
.lz-range { color: var(--lz-muted); font-size: .8125rem; input { width: 100%; } }
.lz-panel > summary, .lz-tool-menu > summary, .lz-tools > a, .lz-pager a, .lz-sizes a {
  display: flex; align-items: center; gap: .5rem; width: fit-content; min-height: 2rem; padding-inline: .6rem;
  border-radius: var(--lz-radius); color: var(--lz-link); text-decoration: none; cursor: pointer;
  &:hover { background: var(--lz-surface); }
}
:is(.lz-panel, .lz-tool-menu) > summary::after {
  content: ""; border: .3em solid transparent; border-bottom: 0; border-top-color: currentColor; forced-color-adjust: none;
}
:is(.lz-panel, .lz-tool-menu)[open] > summary::after { scale: 1 -1; }
.lz-panel {
  > summary { min-height: 2.5rem; margin-inline-start: auto; border: 1px solid var(--lz-outline); color: inherit; font-weight: 600; }
  > summary[data-count]::before {
    content: attr(data-count); order: 1; padding-inline: .45em; border-radius: 1em;
    background: var(--lz-accent); color: var(--lz-on-accent); font-size: .8125rem;
  }
  > summary::after { order: 2; }
  > div { margin-top: .75rem; border: 1px solid var(--lz-line); border-radius: var(--lz-radius); font-size: .875rem; }
  .lz-input { min-height: 2rem; padding: .2rem .4rem; }
  .lz-button { min-height: 2rem; padding-block: .2rem; }
  .lz-field { margin-bottom: 1rem; }
  .lz-bar { padding: .5rem .75rem; column-gap: .5rem; border-radius: inherit; background: var(--lz-surface); }
}
.lz-filter-grid, .lz-charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr)); column-gap: 2rem; }
.lz-filter-grid { padding: .75rem .75rem 0; }
.lz-charts { grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); margin-top: .75rem; }
.lz-has { width: 100%; margin-top: .25rem; }
.lz-facet {
  max-height: 11.85rem; margin-inline: -.25rem; padding: .25rem; overflow: auto; overflow-wrap: anywhere;
  scrollbar-width: thin; scrollbar-color: var(--lz-outline) transparent;
  /* The first two layers scroll with the list, and cover the shadows at its ends. */
  background:
    linear-gradient(var(--lz-background) 50%, #0000) top / 100% 2rem no-repeat local,
    linear-gradient(#0000, var(--lz-background) 50%) bottom / 100% 2rem no-repeat local,
    linear-gradient(#8885, #0000) top / 100% .75rem no-repeat,
    linear-gradient(#0000, #8885) bottom / 100% .75rem no-repeat;
  > * { display: flex; align-items: center; gap: .5rem; min-height: 1.75rem; }
  small { flex: none; margin-inline-start: auto; }
}
.lz-facet input, input.lz-select { flex: none; width: 1rem; height: 1rem; margin: 0; vertical-align: -.15em; }
th.lz-select { width: 2rem; font-weight: 400; }
/* A leading number, such as a key, stays at the table's edge. */
.lz-data thead .lz-right:is(:first-child, .lz-select + *):has(+ :not(.lz-right)) { width: 1%; }
.lz-tools { gap: 0; margin-inline-start: -.6rem; font-size: .875rem; }
.lz-tool-menu > div {
  position: absolute; inset-inline-end: 0; z-index: 4; width: 17rem; max-width: 100%; padding: .5rem .75rem;
  border: 1px solid var(--lz-outline); border-radius: var(--lz-radius); background: var(--lz-background); box-shadow: 0 .25rem 1rem #0003;
  .lz-facet { max-height: 18.5rem; }
  .lz-bar { margin-block: .5rem .25rem; }
}
.lz-summary { min-width: 0; margin: 0; font-size: .9375rem; line-height: 2; }
.lz-chip {
  display: inline-block; padding-inline: .6rem; border: 1px solid var(--lz-line); border-radius: .8rem;
  background: var(--lz-surface); line-height: 1.6; text-decoration: none; overflow-wrap: anywhere;
  &::after { content: "×"; margin-inline-start: .4rem; }
  &:hover { border-color: currentColor; }
}
.lz-sort {
  display: inline-flex; align-items: baseline; gap: .4rem; width: max-content; max-width: 12rem; line-height: 1.5rem; color: inherit; text-decoration: none;
  &:hover, &[data-sort] { color: var(--lz-text); }
  &:hover { text-decoration: underline; }
  /* The mark goes on the inner side, so that a heading lines up with its numbers. */
  .lz-right > &:dir(ltr), .lz-end > & { flex-direction: row-reverse; }
  span { display: flex; align-self: center; align-items: center; font-size: .75rem; }
  span::before {
    content: ""; width: .5rem; height: .8rem; background: currentColor; opacity: .6; forced-color-adjust: none;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 0 60%, 100% 60%, 50% 100%, 0 60%, 0 40%);
  }
  &[data-sort] span::before { opacity: 1; clip-path: polygon(50% 0, 100% 45%, 63% 45%, 63% 100%, 37% 100%, 37% 45%, 0 45%); }
  &[data-sort=descending] span::before { scale: 1 -1; }
  span::after { content: attr(data-rank); }
}
.lz-cell:not(:hover, :focus) { text-decoration: none; }
.lz-blank::before { content: "–" / ""; color: var(--lz-muted); }
.lz-nowrap { white-space: nowrap; }
.lz-row-group, tfoot > .lz-totals { background: var(--lz-surface); }
.lz-totals { font-weight: 600; small { display: block; } > * { vertical-align: bottom; } }
tbody > .lz-totals { background: none; }
.lz-empty > div {
  position: sticky; inset-inline-start: .75rem; padding-block: 2.5rem; color: var(--lz-muted); text-align: center;
  max-width: calc(100cqw - 2rem);
  a { display: block; margin-top: .5rem; }
}
/* A table with no search or filters is usually a short list among other things. */
.lz-rows:first-child {
  .lz-summary { font-size: .875rem; line-height: 1.6; }
  .lz-scroll { margin-top: .25rem; }
  .lz-empty > div { padding-block: .75rem; }
}
.lz-pager ul { gap: 0; margin: 0; padding: 0; list-style: none; }
.lz-pager a[aria-current] { border: 1px solid transparent; background: var(--lz-accent); color: var(--lz-on-accent); font-weight: 600; }
.lz-pager :is(li, a) { justify-content: center; min-width: 2rem; text-align: center; }
.lz-sizes { display: flex; align-items: center; color: var(--lz-muted); font-size: .875rem; }
.lz-sizes [aria-current] { color: var(--lz-text); font-weight: 700; }
@media screen {
  /* A table that scrolls anyway gains nothing from wrapping each word. */
  .lz-data .lz-table:has(> thead th:nth-child(11)) { width: max-content; min-width: 100%; }
  @container lz-data (width < 48rem) {
    .lz-data .lz-table { width: max-content; min-width: 100%; td { max-width: 21rem; } }
    /* Text that wraps out of sight would leave unexplained gaps in the columns that show. */
    .lz-data .lz-table td:nth-child(n + 4) { max-width: 48rem; }
  }
  @container lz-data (width < 30rem) {
    .lz-pager ul:has(:nth-child(5)) { order: -1; width: 100%; }
    .lz-data .lz-scroll { --lz-cell-padding: .5rem; }
    /* The button's word gives way to a magnifying glass, which leaves room to type. */
    .lz-search:has(+ .lz-panel) button {
      position: relative; width: 2.5rem; font-size: 0;
      &::before, &::after { content: ""; position: absolute; border: 2px solid; }
      &::before { inset: .6rem 1rem 1rem .6rem; border-radius: 50%; }
      &::after { inset: 1.4rem .6rem auto 1.2rem; border-width: 1px; rotate: 45deg; }
    }
  }
  @container lz-data (width >= 56rem) {
    .lz-data > div:has(.lz-panel[open], [data-count]) {
      grid-template: auto 1fr / minmax(0, 1fr) 18.5rem; column-gap: 1.5rem;
      .lz-rows { grid-column: 1; }
      .lz-panel { grid-area: 1 / 2 / 3; }
    }
    .lz-panel > div { display: flex; flex-direction: column-reverse; .lz-bar { position: sticky; top: 0; } }
    @supports selector(::details-content) {
      .lz-panel:has([data-count]) {
        &::details-content { content-visibility: visible; }
        > summary { display: none; }
        > div { margin-top: 0; }
      }
    }
  }
}
`;
