export { themes } from '../themes/built-in.js';
export { defineTheme } from '../themes/define-theme.js';
export { themeCss } from '../themes/style-sheet.js';
export type { ThemeOptions } from '../themes/theme-schema.js';
export type { Theme, ThemeName } from '../themes/theme.js';
export type { Context } from './context/variables.js';
export * from './forms/index.js';
export type { Messages } from './locale/messages.js';
export type { Label } from './locale/translated.js';
export type { Attributes } from './render/element.js';
export { render, renderBytes } from './render/render.js';
export type { Scope } from './render/scope.js';
export { renderStream } from './render/stream.js';
export { html, nothing, unsafeHtml, type Content, type Html } from './render/template.js';
export * from './tables/index.js';
export { linkCards } from './widgets/links/link-cards.js';
export { section } from './widgets/page/section.js';
export { buttonLink } from './widgets/links/button-link.js';
export { breadcrumbs } from './widgets/links/breadcrumbs.js';
export { calendar } from './widgets/display/calendar.js';
export * from './widgets/charts/index.js';
export * from './widgets/controls/index.js';
export { contextLink } from './widgets/links/context-link.js';
export { diamond } from './widgets/links/diamond.js';
export { contextFields, form } from './widgets/controls/form.js';
export {
  formatBytes,
  formatDate,
  formatDateTime,
  formatDuration,
  formatMoney,
  formatNumber,
  formatTime,
} from './widgets/display/formats.js';
export { image } from './widgets/links/image.js';
export { href, link, type LinkItem } from './widgets/links/link.js';
export { diamondList, plainList } from './widgets/links/list.js';
export { mail } from './widgets/links/mail.js';
export { nav } from './widgets/links/nav.js';
export { navigationBar } from './widgets/links/navigation.js';
export { notice } from './widgets/display/notice.js';
export { definePage, page, type PageOptions } from './widgets/page/page.js';
export { preformatted } from './widgets/display/preformatted.js';
export { progress } from './widgets/display/progress.js';
export { withScope } from './widgets/scope.js';
export { space } from './widgets/display/space.js';
export { tableTemplateSchema, type Cell, type TableTemplate } from './widgets/table/table-template.js';
export { table } from './widgets/table/table.js';
export { textify } from './widgets/display/textify.js';
export { themeStyle } from './widgets/page/theme-style.js';
export { tooltip } from './widgets/display/tooltip.js';
