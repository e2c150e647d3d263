import { inLanguage, type Label } from '../../locale/translated.js';
import { html, type Html } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { deferred, localeOf, wordingOf } from '../scope.js';
import { amountOf, checkList, type Amount, type ChartOptions } from './chart-frame.js';
import { lineInWords, pathOf, runsOf, type Point } from './line-path.js';
import { spanOf } from './scale.js';

/**
 * A line the size of a word, for a sentence or a table's cell. A blank leaves a gap. A screen reader hears
 * the `label`, then the first, last, lowest and highest amounts.
 *
 * @example
 * sparkline([3, 5, 4, null, 8, 9], { label: 'Reports by month' });
 */
export function sparkline(
  values: readonly Amount[],
  options: Pick<ChartOptions, 'format'> & { readonly label?: Label | undefined } = {},
): Html {
  checkList("A sparkline's values", values);
  checkKeys('sparkline', options, ['label', 'format']);
  const points = values.map((value, index): Point => [index, amountOf('sparkline', value)]);
  const runs = runsOf(points, [0, points.length - 1], spanOf(points.map(([, amount]) => amount)));
  const end = runs.slice(-1).map((run) => run.slice(-1));
  return deferred((rendering) => {
    const locale = localeOf(rendering);
    const words = [
      inLanguage(options.label ?? '', locale.tag),
      lineInWords(points, locale, wordingOf(rendering), options.format),
    ];
    return html`<svg class="lz-line lz-sparkline" viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label=${words.filter(Boolean).join(': ')}><path d=${pathOf(runs)} stroke-width="1.5"></path><path d=${pathOf(end)} stroke-width="5"></path></svg>`;
  });
}
