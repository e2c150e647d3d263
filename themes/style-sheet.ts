import { charts } from './css/charts.js';
import { dataTables } from './css/data-tables.js';
import { forms } from './css/forms.js';
import { media } from './css/media.js';
import { page } from './css/page.js';
import { tables } from './css/tables.js';
import { widgets } from './css/widgets.js';
import { resolveTheme } from './define-theme.js';
import { rowColorTokens } from './row-colors.js';
import { ROLES, type Theme, type ThemeName } from './theme.js';

let rules: string | undefined;

function minify(css: string): string {
  return css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
    .replaceAll(';}', '}');
}

function tokens(theme: Theme): string {
  const { light, dark, table } = theme;
  const either = (day: string, night: string): string => (dark ? `light-dark(${day},${night})` : day);
  const values = [
    ...ROLES.map((role) => [
      role.replace('onAccent', 'on-accent'),
      either(light[role], (dark || light)[role]),
    ]),
    ...Object.entries(theme.rowColors).map(([name, color]) => [
      `color-${name}`,
      either(color.light, color.dark),
    ]),
    ['font', theme.font],
    // In rem, so that the visitor's own font size counts.
    ['font-size', `${theme.fontSize / 16}rem`],
    ['radius', `${theme.radius}px`],
    ['cell-align', table.align],
    ['cell-padding', `${table.cellPadding.join('px ')}px`],
    ['cell-border', `${table.border}px`],
  ];
  return values.map((pair) => `--lz-${pair.join(':')};`).join('') + rowColorTokens(table.color, theme);
}

const SCHEMES =
  '.lz-page{color-scheme:light dark}.lz-page[data-theme=light]{color-scheme:light}' +
  '.lz-page[data-theme=dark]{color-scheme:dark}';

/** The part of the style sheet that differs from theme to theme. */
export function themeTokens(theme: Theme): string {
  return `@layer lozenge{:root{${tokens(theme)}}${theme.dark ? SCHEMES : ''}}`;
}

/** The part that every theme shares. */
export function themeRules(): string {
  return (rules ??= `@layer lozenge{${minify(page + widgets + tables + forms + dataTables + charts + media)}}`);
}

/**
 * A theme's style sheet, to serve as a file or to put into another application's page.
 *
 * @example
 * await writeFile('public/brand.css', themeCss(defineTheme({ accent: '#7a1fa2' })));
 */
export function themeCss(theme?: Theme | ThemeName): string {
  return themeTokens(resolveTheme(theme)) + themeRules();
}
