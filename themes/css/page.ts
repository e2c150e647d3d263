/** The page's frame. Bare elements are styled only inside a page of ours, with no weight. */
export const page = /* css */ `
.lz-page {
  background: var(--lz-background);
  color: var(--lz-text);
  font: var(--lz-font-size)/1.5 var(--lz-font);
  accent-color: var(--lz-link);
  --lz-width: 84rem;
  --lz-gutter: max(1rem, 2.25vw, (100% - 84rem) / 2);
}
:where(.lz-page) {
  *, ::before, ::after { box-sizing: border-box; }
  body { margin: 0; min-height: 100vh; display: flex; flex-direction: column; overflow-wrap: break-word; }
  h1, h2, h3 { line-height: 1.25; margin: 2rem 0 .75rem; font-weight: 650; }
  h1 { font-size: clamp(1.5rem, 5vw, 1.875rem); margin: 0 0 1.25rem; }
  h2 { font-size: 1.25rem; }
  h3 { font-size: 1.0625rem; }
  p, ul, ol { margin: 0 0 1rem; }
  a:where([href]) { color: var(--lz-link); text-decoration-thickness: 1px; text-underline-offset: .18em; }
  a:hover { text-decoration-thickness: 2px; }
  img { max-width: 100%; }
  hr { border: 0; border-top: 1px solid var(--lz-line); margin: 1.5rem 0; }
  :focus-visible { outline: 3px solid var(--lz-link); outline-offset: 2px; }
}
.lz-layout-narrow { --lz-width: 44rem; }
.lz-layout-wide { --lz-width: 100%; }
/* Every layout starts at the same edge and differs only in where it ends, so nothing jumps from page to page. */
.lz-banner, .lz-menu, .lz-main, .lz-footer { padding-inline: var(--lz-gutter); }
.lz-main {
  flex: 1; padding-block: 1.5rem 3rem;
  padding-inline-end: max(1rem, 2.25vw, 100% - var(--lz-gutter) - var(--lz-width));
}
.lz-heading {
  display: flex; flex-wrap: wrap; align-items: start; justify-content: space-between; gap: .75rem 1.5rem; margin-bottom: 1.25rem;
  h1 { flex: 1 1 auto; min-width: 0; @media (width >= 40rem) { flex-basis: 12rem; } }
  > div { display: flex; flex-wrap: wrap; gap: .5rem; }
  h1, h2, .lz-button { margin: 0; }
  &:has(h2) { align-items: center; margin: 2.5rem 0 .625rem; }
}
.lz-banner {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .25rem 1.5rem;
  padding-block: .75rem; background: var(--lz-surface); border-top: 4px solid var(--lz-accent);
  &:last-child { border-bottom: 1px solid var(--lz-line); }
  ul { display: flex; flex-wrap: wrap; gap: .25rem 1rem; margin: 0; padding: 0; list-style: none; }
  a { display: flex; align-items: center; gap: .5em; min-height: 1.5rem; }
  img { height: 1.25em; width: auto; }
}
.lz-brand { font-size: 1.25rem; font-weight: 700; color: inherit; text-decoration: none; }
.lz-menu { background: var(--lz-surface); border-bottom: 1px solid var(--lz-line); }
.lz-menu .lz-navigation { border: 0; margin: 0; }
.lz-footer {
  display: flex; flex-wrap: wrap; justify-content: space-between; gap: .5rem 2rem; padding-block: 1.25rem;
  border-top: 1px solid var(--lz-line); color: var(--lz-muted); font-size: .875rem;
  address { font-style: normal; }
}
.lz-skip { position: absolute; z-index: 3; margin: .5rem; padding: .5rem 1rem; background: var(--lz-background); }
.lz-hidden, .lz-skip:not(:focus) {
  position: absolute; width: 1px; height: 1px; margin: 0; padding: 0;
  overflow: hidden; clip-path: inset(50%); white-space: nowrap;
}
.lz-columns { display: flex; flex-wrap: wrap; align-items: start; gap: 1.5rem 2.5rem; margin-bottom: 1.5rem; }
.lz-columns > * { flex: 999 1 30rem; min-width: 0; }
.lz-columns > * > :first-child { margin-top: 0; }
.lz-columns > .lz-sidebar {
  flex: 1 1 19rem; padding: 1rem 1.25rem; border-radius: var(--lz-radius); background: var(--lz-surface);
  h2 { font-size: 1rem; margin-bottom: .5rem; }
  > :last-child { margin-bottom: 0; }
}
`;
