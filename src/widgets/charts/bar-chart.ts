import { html, nothing, type Content, type Html } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { href } from '../links/link.js';
import { deferred, localeOf } from '../scope.js';
import {
  amountOf,
  amountText,
  chartFrame,
  checkList,
  NO_DATA,
  type Amount,
  type ChartOptions,
} from './chart-frame.js';
import { along, fromZero, percent, spanOf } from './scale.js';

/** On a phone, labels go above their bars if one has more characters than this. */
const LONG_LABEL = 28;

interface Bar {
  readonly label: Content;
  readonly value: Amount;
  /** Makes the bar a link, which carries the context. */
  readonly url?: string | URL | undefined;
}

/**
 * Named amounts as bars, in the order given. It is a list, so a screen reader reads each name and amount.
 *
 * @example
 * barChart({ title: 'Penguins', bars: [{ label: 'Adélie', value: 152, url: '?species=adelie' }, { label: 'Gentoo', value: 124 }] });
 */
export function barChart(options: ChartOptions & { readonly bars: readonly Bar[] }): Html {
  checkKeys('barChart', options, ['title', 'bars', 'format']);
  const { title, bars, format } = options;
  checkList("A barChart's bars", bars);
  if (bars.length === 0) return chartFrame(title, NO_DATA);
  const amounts = bars.map(({ value }) => amountOf('barChart', value));
  const span = spanOf([0, ...amounts]);
  const zero = percent(along(span, 0));
  const axis = span[0] < 0 ? html`<line class="lz-zero" x1=${zero} x2=${zero} y2="100%"></line>` : nothing;

  function item({ label, value, url }: Bar, index: number): Html {
    const { start, length } = fromZero(span, amounts[index] ?? 0, 0.6);
    const text = deferred((rendering) => amountText(localeOf(rendering), value, format));
    const parts = html`<span>${label}</span> <bdi>${text}</bdi><svg width="100%" height="16" aria-hidden="true"><rect x=${percent(start)} width=${percent(length)} y="50%" height="16" transform="translate(0 -8)" rx="2"></rect>${axis}</svg>`;
    return url === undefined ? html`<li>${parts}</li>` : html`<li><a href=${href(url)}>${parts}</a></li>`;
  }

  const isWordy = bars.some(({ label }) => typeof label === 'string' && label.length > LONG_LABEL);
  return chartFrame(
    title,
    html`<ul class=${isWordy ? 'lz-bars lz-wordy' : 'lz-bars'}>${bars.map(item)}</ul>`,
  );
}
