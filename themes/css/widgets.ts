export const widgets = /* css */ `
.lz-diamond { color: var(--lz-diamond); margin-inline-end: .45em; font-size: .8em; vertical-align: .1em; }
a.lz-button { display: inline-flex; align-items: center; text-decoration: none; }
.lz-list { list-style: none; padding: 0; margin: 0 0 1rem; }
.lz-list li { padding-block: .15rem; }
.lz-cards {
  display: grid; grid-template-columns: repeat(auto-fill, minmax(min(15rem, 45%), 1fr)); gap: .75rem; padding: 0; list-style: none;
  li { position: relative; padding: .75rem 1rem; border: 1px solid var(--lz-line); border-radius: var(--lz-radius); }
  li:hover { border-color: var(--lz-link); background: var(--lz-surface); }
  a { font-weight: 600; text-decoration: none; &::after { content: ""; position: absolute; inset: 0; } }
  small { display: block; color: var(--lz-muted); font-size: .875rem; }
}
.lz-space { display: inline-block; width: var(--lz-space-width); height: var(--lz-space-height, 0); }
.lz-image { max-width: 100%; vertical-align: middle; object-fit: contain; }
.lz-navigation, .lz-breadcrumbs { margin-bottom: 1rem; }
.lz-navigation ul, .lz-breadcrumbs ol { display: flex; flex-wrap: wrap; margin: 0; padding: 0; list-style: none; }
.lz-navigation {
  border-bottom: 1px solid var(--lz-line);
  ul { column-gap: 1.5rem; }
  a { display: block; padding-block: .4rem; border-bottom: 3px solid transparent; color: var(--lz-muted); text-decoration: none; }
  a:hover { border-color: var(--lz-outline); }
  a[aria-current] { border-color: var(--lz-link); color: var(--lz-text); font-weight: 600; }
  @media (width < 40rem) {
    font-size: .875rem;
    ul { column-gap: .875rem; }
    a { padding-block: .25rem .125rem; }
  }
}
.lz-breadcrumbs {
  color: var(--lz-muted); font-size: .875rem; line-height: 1.75;
  li:not(:last-child)::after { content: "›" / ""; margin-inline: .6em; }
}
.lz-notice {
  margin: 0 0 1.25rem; padding: .75rem 1rem; border-radius: var(--lz-radius); background: var(--lz-surface);
  border: 1px solid var(--lz-line); border-inline-start: 5px solid var(--lz-tone, var(--lz-link));
  > :last-child { margin-bottom: 0; }
}
.lz-notice-success { --lz-tone: var(--lz-success); }
.lz-notice-warning { --lz-tone: var(--lz-warning); }
.lz-notice-error { --lz-tone: var(--lz-error); }
.lz-pre {
  margin: 0 0 1rem; padding: .75rem 1rem; overflow: auto; border: 1px solid var(--lz-line);
  border-radius: var(--lz-radius); background: var(--lz-surface); font: .875rem/1.5 ui-monospace, monospace;
}
.lz-term {
  padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: help;
  text-decoration: underline dotted; text-underline-offset: .2em; interest-delay: 0s .2s;
}
.lz-tooltip {
  position-area: block-end span-inline-end; position-try-fallbacks: flip-block, flip-inline, block-end;
  margin: .25rem 0; max-width: min(20rem, 90vw); padding: .4rem .7rem; border: 1px solid; border-radius: var(--lz-radius);
  background: var(--lz-text); color: var(--lz-background); font: .875rem/1.4 var(--lz-font); text-align: start;
}
/* Without interest invokers, a pointer opens the text in the line, where it covers nothing, and Enter opens the popover. */
@supports not (interest-delay: 0s) {
  .lz-term:hover + .lz-tooltip:not(:popover-open), .lz-tooltip:hover:not(:popover-open) { display: inline; position: static; margin: .25rem; }
}
.lz-progress {
  margin-bottom: 1rem; max-width: 32rem;
  label:not(:last-child) { display: none; }
  progress { display: block; width: 100%; height: 1.25rem; }
}
.lz-year { display: grid; grid-template-columns: repeat(auto-fill, 16rem); align-items: start; gap: .5rem 2rem; }
.lz-calendar {
  width: 16rem; margin-bottom: 1rem; border-collapse: collapse; table-layout: fixed;
  font-size: .875rem; text-align: center; font-variant-numeric: tabular-nums; color: var(--lz-muted);
  caption { padding-bottom: .25rem; color: var(--lz-text); font-size: 1rem; font-weight: 600; }
  th { font-size: .75rem; font-weight: 600; }
  th, td { padding: 1px; line-height: 2rem; }
  abbr { text-decoration: none; }
  a { display: block; border-radius: var(--lz-radius); font-weight: 600; }
  [aria-current], [aria-current] a { border-radius: var(--lz-radius); background: var(--lz-accent); color: var(--lz-on-accent); }
}
`;
