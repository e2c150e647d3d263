import type { Locale } from '../../locale/locale.js';
import { html, type Content, type Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { say } from '../scope.js';

/** An amount. Null, undefined and what is not finite are blanks. */
export type Amount = number | bigint | null | undefined;

export interface ChartOptions {
  readonly title: Content;
  /** How amounts are written, as for `Intl.NumberFormat`. Default: up to three decimals, or three digits if that is more. */
  readonly format?: Intl.NumberFormatOptions | undefined;
}

export const NO_DATA = html`<p>${say('chartEmpty')}</p>`;
const BLANK_MARK = '–';

/** At the very ends of a double, the arithmetic of ticks overflows. */
function drawable(value: number): number | undefined {
  return Math.abs(value) < 1e-290 ? 0 : Math.abs(value) < 1e300 ? value : undefined;
}

/** Options for a number whose digits would not fit; undefined for any other. */
export function exponentFor(value: number): Intl.NumberFormatOptions | undefined {
  const size = Math.abs(value);
  return size >= 1e21 || (size > 0 && size < 1e-9) ? { notation: 'scientific' } : undefined;
}

/** Undefined for a blank. */
export function amountOf(owner: string, value: unknown): number | undefined {
  if (value === null || value === undefined) return undefined;
  // Drivers give a sum of decimals as text, whatever its declared type.
  const isDecimal = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  if (typeof value === 'number' || typeof value === 'bigint' || isDecimal) return drawable(Number(value));
  throw new TypeError(`${owner} cannot draw ${describe(value)}. Use a number, or null for a blank.`);
}

export function checkList(what: string, list: unknown): void {
  if (!Array.isArray(list)) throw new TypeError(`${what} cannot be ${describe(list)}. Pass an array.`);
}

export function amountText(locale: Locale, value: Amount, format?: Intl.NumberFormatOptions): string {
  if (value === null || value === undefined || !Number.isFinite(Number(value))) return BLANK_MARK;
  const usual = Math.abs(Number(value)) < 1 ? { maximumSignificantDigits: 3 } : {};
  return locale.numbers(format ?? exponentFor(Number(value)) ?? usual).format(value || 0);
}

export function chartFrame(title: Content, body: Content): Html {
  return html`<figure class="lz-chart"><figcaption>${title}</figcaption>${body}</figure>`;
}

/** What a picture shows, for screen readers, keyboards and anyone who wants it exactly. A row's first cell names it. */
export function numbersTable(header: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const row = ([name, ...cells]: readonly Content[]): Html =>
    html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  const headings = header.map((heading) => html`<th scope="col">${heading}</th>`);
  return html`<details class="lz-no-print"><summary>${say('chartNumbers')}</summary><table><thead><tr><td></td>${headings}</tr></thead><tbody>${rows.map(row)}</tbody></table></details>`;
}
