export const forms = /* css */ `
.lz-form { margin-bottom: 1.5rem; }
.lz-field, .lz-group, .lz-choices { min-width: 0; margin: 0 0 1.25rem; padding: 0; border: 0; }
.lz-field:has(> .lz-error), .lz-group:has(> .lz-error) { padding-inline-start: 1rem; border-inline-start: 5px solid var(--lz-error); }
.lz-label { display: block; padding: 0; margin-bottom: .25rem; font-weight: 600; }
/* Floated, a legend sits inside its fieldset's box like any other line. */
legend.lz-label { float: inline-start; width: 100%; + * { clear: both; } }
.lz-group > legend { margin-block: .5rem; font-size: 1.25rem; }
.lz-group > :last-child { margin-bottom: 0; }
.lz-optional, .lz-hint { color: var(--lz-muted); font-weight: 400; }
.lz-hint, .lz-error { margin-bottom: .35rem; }
.lz-error, .lz-problems li, .lz-problems a { color: var(--lz-error); font-weight: 600; }
.lz-input, .lz-button, .lz-file::file-selector-button {
  box-sizing: border-box; max-width: 100%; min-height: 2.5rem; padding: .4rem .6rem; font: inherit;
  border: 1px solid var(--lz-outline); border-radius: var(--lz-radius);
  background: var(--lz-background); color: var(--lz-text);
}
.lz-input[aria-invalid=true] { border-color: var(--lz-error); box-shadow: inset 0 0 0 1px var(--lz-error); }
textarea.lz-input { display: block; resize: vertical; }
.lz-file { max-width: 100%; font: inherit; }
.lz-button, .lz-file::file-selector-button {
  margin-inline-end: .5rem; padding-inline: 1rem; background: var(--lz-surface); font-weight: 600; cursor: pointer;
}
.lz-button { margin-bottom: .5rem; vertical-align: top; &:enabled:hover { box-shadow: inset 0 0 0 2rem #8882; } }
.lz-button:where(:not(.lz-button-secondary, .lz-button-danger, .lz-button-image)) {
  border-color: transparent; background: var(--lz-accent); color: var(--lz-on-accent);
}
.lz-form > .lz-button ~ a:not(.lz-button) { display: inline-block; padding: .5rem; }
.lz-button-danger { border-color: var(--lz-error); color: var(--lz-error); }
.lz-button-image { padding: 0; border: 0; background: none; }
:is(.lz-input, .lz-button, .lz-file):disabled, .lz-choice > :disabled + label { opacity: .55; cursor: not-allowed; }
.lz-parts { display: flex; flex-wrap: wrap; gap: .5rem .75rem; }
.lz-parts:has(.lz-parts) { column-gap: 1.75rem; }
.lz-parts [size="2"] { width: 3.25em; }
.lz-parts [size="4"] { width: 4.5em; }
.lz-parts label, .lz-choices > legend { display: block; padding: 0; font-size: .875rem; }
.lz-choices { margin-block: .5rem; }
.lz-choice {
  display: grid; grid-template-columns: auto 1fr; justify-items: start; padding-block: .25rem;
  input { width: 1.5rem; height: 1.5rem; margin: 0; accent-color: var(--lz-link); }
  label, .lz-hint { grid-column: 2; margin: 0; padding-inline-start: .6rem; }
}
.lz-alternative:not(:has(> .lz-choice > :checked)) > .lz-branch { display: none; }
.lz-branch { margin: .25rem .625rem .5rem; padding-inline-start: 1.225rem; border-inline-start: 4px solid var(--lz-line); > :last-child { margin-bottom: 0; } }
.lz-finder { display: flex; gap: .5rem; .lz-input { min-width: 0; } .lz-button { margin: 0; } }
.lz-found { margin: .25rem 0 0; color: var(--lz-muted); }
.lz-stored { color: var(--lz-text); font-weight: 400; }
.lz-row {
  max-width: 42rem; padding: .5rem 1rem; border: 1px solid var(--lz-line); border-radius: var(--lz-radius);
  > legend, .lz-group > legend { font-size: 1.125rem; }
  &:has(.lz-row-table) { max-width: 56rem; }
}
.lz-row-table {
  container-type: inline-size; margin-bottom: .5rem;
  table { border-collapse: collapse; }
  th, td { padding: .25rem 0; padding-inline-end: .75rem; text-align: start; vertical-align: top; }
  [scope=row] { padding-top: .75rem; color: var(--lz-muted); white-space: nowrap; }
  td > .lz-field { margin: 0; }
  .lz-row-error, .lz-row-error + tr { border-inline-start: 5px solid var(--lz-error); > :first-child { padding-inline-start: 1rem; } }
  td > .lz-button { margin-bottom: 0; }
}
@container (width >= 44rem) {
  .lz-row-table td:last-child:not([colspan]) { white-space: nowrap; }
  /* The parts of a date have labels above them. */
  .lz-row-table tr:has(.lz-parts) > :not(:has(.lz-parts)) { padding-top: 1.55rem; &[scope=row] { padding-top: 2.05rem; } }
  .lz-row-table td:has(.lz-parts) { width: 16rem; padding-inline-end: 1.5rem; }
  .lz-row-table td > .lz-field {
    display: flex; flex-direction: column; align-items: start; padding: 0; border: 0;
    > :is(.lz-label, .lz-hint), &:not(fieldset) > .lz-choice > label { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
    > .lz-error { order: 1; contain: inline-size; width: 100%; min-width: 7rem; margin-top: .25rem; font-size: .875rem; }
    > :is(.lz-choices, .lz-found) { order: 2; }
    > .lz-choice { padding-top: .5rem; }
    /* A box of 20 characters or more gives way. */
    .lz-input:is([size^="2"], [size^="3"], [size^="4"], [size^="5"]):not([size="2"], [size="3"], [size="4"], [size="5"]) { width: 100%; min-width: 7rem; }
  }
}
@container (width < 44rem) {
  .lz-row-table {
    thead { display: none; }
    table, tbody { display: block; }
    tr { display: flex; flex-wrap: wrap; align-items: end; row-gap: .25rem; padding-block: .25rem .75rem; border-top: 1px solid var(--lz-line); > * { min-width: 0; } }
    tr > :is(:first-child, :last-child) { width: 100%; }
    .lz-row-error { padding-bottom: 0; + tr { border-top: 0; } &, + tr { padding-inline-start: 1rem; > :first-child { padding-inline-start: 0; } } }
  }
}
.lz-problems {
  max-width: 42rem; margin-bottom: 1.5rem; padding: 1rem 1.25rem; border: 3px solid var(--lz-error); border-radius: var(--lz-radius);
  h2 { margin: 0 0 .5rem; font-size: 1.25rem; }
  ul { margin: 0; padding: 0; list-style: none; }
  li { padding-block: .2rem; }
}
/* A link from the summary should bring the field's label and message into view too. */
.lz-field [id] { scroll-margin-top: 7rem; }
.lz-details {
  margin: 0 0 1.5rem;
  > div { display: flex; flex-wrap: wrap; column-gap: 1.5rem; padding-block: .5rem; border-bottom: 1px solid var(--lz-line); }
  dt { flex: 0 0 12rem; font-weight: 600; }
  dd { flex: 1 1 14rem; min-width: 0; margin: 0; > .lz-scroll { max-width: 42rem; margin-block: .25rem; } }
  dl { margin: -.5rem 0; > :last-child { border: 0; } dt { flex-basis: 9rem; color: var(--lz-muted); font-weight: 400; } }
}
.lz-lines { white-space: pre-line; }
`;
