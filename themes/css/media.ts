/** Print and forced colours. These rules come last, so that they win. */
export const media = /* css */ `
@media print {
  .lz-page, .lz-page[data-theme] { color-scheme: light; }
  :where(.lz-page) body { display: block; }
  .lz-skip, .lz-menu, .lz-navigation, .lz-no-print { display: none !important; }
  .lz-scroll { max-height: none !important; overflow: visible; }
  .lz-table > thead { position: static; }
  .lz-table tr, .lz-calendar { break-inside: avoid; }
  .lz-pre { white-space: pre-wrap; }
}
@media (forced-colors: active) {
  .lz-navigation a:not([aria-current]) { border-color: Canvas; }
  .lz-calendar [aria-current] { outline: 2px solid; }
}
`;
