export const tables = /* css */ `
/*
 * A header can stick only to the box that scrolls, so a long or wide table's box is no taller than the
 * window. The animation applies only while the box overflows sideways. It is infinite so that tools which
 * wait for animations to end, as Storybook does, pass over it.
 */
@keyframes lz-wide { from, to { max-height: 90vh; --lz-after: 1; } }
.lz-scroll:has(tr:nth-child(40)) { max-height: 90vh; }
@supports (animation-timeline: scroll()) {
  .lz-scroll { animation: lz-wide both infinite; animation-timeline: scroll(self inline); }
}
.lz-scroll {
  position: relative; margin-bottom: 1.25rem; overflow: auto; scroll-padding-top: 3rem; scrollbar-color: var(--lz-outline) transparent;
  border: 1px solid var(--lz-line); border-radius: var(--lz-radius);
}
@media screen {
  .lz-scroll {
    display: flex; container-type: scroll-state;
    /* A shadow on each side that has more. A browser that cannot tell which keeps the one at the end. */
    &::before, &::after { content: ""; position: sticky; inset: 0; z-index: 2; box-shadow: 0 0 .9rem .45rem #8887; }
    &::before { opacity: 0; }
    &::after { opacity: var(--lz-after, 0); }
  }
}
@container scroll-state(scrollable: inline-start) { .lz-scroll::before { opacity: 1; } }
@container not scroll-state(scrollable: inline-end) { .lz-scroll::after { opacity: 0; } }
.lz-table {
  flex: none; align-self: start; width: 100%; border-spacing: 0; background: var(--lz-background); color: var(--lz-text);
  font-size: .9375rem; font-variant-numeric: tabular-nums;
  > caption { padding: .6rem .75rem; border-bottom: 1px solid var(--lz-line); font-weight: 600; text-align: start; }
}
:where(.lz-table > * > tr) > * {
  padding: var(--lz-cell-padding); text-align: var(--lz-cell-align); vertical-align: baseline;
  border: solid var(--lz-line); border-width: 0 0 max(1px, var(--lz-cell-border)); border-inline-end-width: var(--lz-cell-border);
}
:where(.lz-table > :last-child > :last-child) > * { border-bottom-width: var(--lz-cell-border); }
:where(.lz-table > thead) { position: sticky; top: 0; z-index: 1; background: var(--lz-surface); color: var(--lz-muted); }
:where(.lz-table) th { font-weight: 600; }
:where(.lz-table > tbody) > tr { background: var(--lz-row-odd); }
:where(.lz-table > tbody) > tr:where(:nth-child(even)) { background: var(--lz-row-even); }
.lz-left { text-align: left; }
.lz-center { text-align: center; }
.lz-right { text-align: right; }
.lz-start { text-align: start; }
.lz-end { text-align: end; }
`;
