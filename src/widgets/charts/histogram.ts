import { html, type Html } from '../../render/template.js';
import { inLanguage, type Label } from '../../locale/translated.js';
import { checkKeys } from '../../schema/check-options.js';
import { href, link } from '../links/link.js';
import { deferred, localeOf, say, wordingOf } from '../scope.js';
import { amountAxis, placeAxis } from './axes.js';
import { countIntoBins, periodLabel, rangeLabel, type Counted } from './bins.js';
import {
  amountOf,
  amountText,
  chartFrame,
  checkList,
  NO_DATA,
  numbersTable,
  type Amount,
  type ChartOptions,
} from './chart-frame.js';
import { plot } from './plot.js';
import { readPositions, type Position } from './positions.js';
import { along, fromZero, percent, spanOf } from './scale.js';

interface Bin {
  readonly from: Position;
  /** Where the next bin would start: this one holds what is below it. */
  readonly to: Position;
  readonly value: Amount;
  /** Default: its range, or the year, month or day that it is. */
  readonly label?: Label | undefined;
  /** Makes the bar a link, which carries the context. */
  readonly url?: string | URL | undefined;
}

interface HistogramOptions extends ChartOptions {
  /** Numbers or dates to count. Blanks are left out. */
  readonly values?: readonly (Position | null | undefined)[] | undefined;
  /** In place of `values`: bins that you have counted, best all of one width. */
  readonly bins?: readonly Bin[] | undefined;
  /** How the numbers along the bottom are written. */
  readonly xFormat?: Intl.NumberFormatOptions | undefined;
}

/** Fewer bars than this get room on both sides, so as not to be slabs. */
const LEAST_SLOTS = 5;

interface Binned {
  readonly bins: readonly (Counted & Pick<Bin, 'label' | 'url'>)[];
  readonly isTime: boolean;
  readonly isWhole: boolean;
}

function fromValues(values: readonly unknown[]): Binned {
  checkList("A histogram's values", values);
  const { isTime, places } = readPositions('histogram', values);
  const known = places.filter((place) => place !== undefined);
  const bins = countIntoBins(known, isTime);
  return { bins, isTime, isWhole: known.every(Number.isSafeInteger) };
}

function fromBins(given: readonly Bin[]): Binned {
  checkList("A histogram's bins", given);
  const { isTime, places } = readPositions(
    'histogram',
    given.flatMap(({ from, to }) => [from, to]),
  );
  const bins = given.map((bin, index) => {
    const [from = NaN, to = NaN] = places.slice(index * 2, index * 2 + 2);
    if (from <= to) return { ...bin, from, to, value: amountOf('histogram', bin.value) ?? 0 };
    throw new TypeError(
      `A histogram's bin cannot go from ${String(bin.from)} to ${String(bin.to)}. Give both ends, the lower first.`,
    );
  });
  return { bins, isTime, isWhole: false };
}

/**
 * How numbers or dates are spread: from the values themselves, or from bins that a database has counted.
 *
 * @example
 * histogram({ title: 'Body mass (g)', values: [3750, 3800, 3250, null, 4675] });
 * histogram({ title: 'Reports', bins: [{ from: '2024-01-01', to: '2025-01-01', value: 12, url: '?year=2024' }] });
 */
export function histogram(options: HistogramOptions): Html {
  checkKeys('histogram', options, ['title', 'values', 'bins', 'format', 'xFormat']);
  const { title, values, format, xFormat } = options;
  if ((values === undefined) === (options.bins === undefined))
    throw new TypeError('A histogram needs either values or bins. Pass one of them, as an array.');
  const { bins, isTime, isWhole } = values ? fromValues(values) : fromBins(options.bins ?? []);
  if (bins.length === 0) return chartFrame(title, NO_DATA);

  // A bar for one whole number stands over that number.
  const shift = isWhole && bins.every(({ from, to }) => to - from === 1) ? 0.5 : 0;
  const places = bins.flatMap(({ from, to }) => (shift ? [from] : [from, to]));
  const [low, high] = spanOf(bins.flatMap(({ from, to }) => [from, to]));
  const spare = ((high - low) / bins.length) * Math.max(0, (LEAST_SLOTS - bins.length) / 2);

  return deferred((rendering) => {
    const [locale, wording] = [localeOf(rendering), wordingOf(rendering)];
    const x = placeAxis(locale, places, isTime, xFormat, shift + spare);
    const y = amountAxis(locale, [0, ...bins.map(({ value }) => value)], format);
    const named = bins.map((bin) => ({
      ...bin,
      name: inLanguage(
        bin.label ?? (isTime ? periodLabel(bin, locale) : rangeLabel(bin, isWhole, locale, wording, xFormat)),
        locale.tag,
      ),
      text: amountText(locale, bin.value, format),
    }));

    // A keyboard reaches the same links in the table, without a stop at every bar on the way past.
    const bars = named.map(({ from, to, value, url, name, text }) => {
      const width = along(x.span, to) - along(x.span, from) || 10;
      const left = along(x.span, (from + to) / 2 - shift) - width / 2;
      const { start, length } = fromZero(y.span, value, 1);
      const gap = Math.min(width / 10, 0.3);
      const bar = html`<title>${name}: ${text}</title><rect x=${percent(left)} width=${percent(width)} height="100%" opacity="0"></rect><rect x=${percent(left + gap)} width=${percent(width - 2 * gap)} y=${percent(100 - start - length)} height=${percent(length)} rx="1.5"></rect>`;
      return url === undefined ? html`<g>${bar}</g>` : html`<a href=${href(url)} tabindex="-1">${bar}</a>`;
    });
    const tallest = named.reduce((best, bin) => (bin.value > best.value ? bin : best));
    const hasLinks = bins.some(({ url }) => url !== undefined);
    const description = hasLinks
      ? undefined
      : wording('chartTallest', { range: tallest.name, amount: tallest.text });
    const rows = named.map(({ name, url, text }) => [url === undefined ? name : link(name, url), text]);
    return chartFrame(title, [plot(x, y, bars, description), numbersTable([say('chartCount')], rows)]);
  });
}
