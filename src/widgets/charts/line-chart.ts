import { inLanguage, type Label } from '../../locale/translated.js';
import { html, nothing, type Html } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { deferred, localeOf, say, wordingOf } from '../scope.js';
import { amountAxis, placeAxis } from './axes.js';
import { unitOf } from './calendar-steps.js';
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
import { lineInWords, pathOf, runsOf, type Point } from './line-path.js';
import { plot } from './plot.js';
import { DATE_FORMATS, placeText, readPositions, type Position } from './positions.js';

type Points = readonly { readonly x: Position | null | undefined; readonly y: Amount }[];

interface LineChartOptions extends ChartOptions {
  /** In any order. A blank `y` leaves a gap, and a point with a blank `x` is left out. */
  readonly points?: Points | undefined;
  /** In place of `points`: several lines, with a key. */
  readonly lines?: readonly { readonly label: Label; readonly points: Points }[] | undefined;
  /** How the numbers along the bottom are written. */
  readonly xFormat?: Intl.NumberFormatOptions | undefined;
}

/** Lines differ in their dashes too, for print and for those who do not see colours. */
const COLORS = ['link', 'warning', 'success', 'error', 'text'];
const DASHES = [nothing, '7 5', '.1 5', '10 5 .1 5'];
/** With more points than these, each is no longer marked, and then no longer listed. */
const MOST_MARKED = 24;
const MOST_LISTED = 400;

function stroke(index: number, path: string, dots = ''): Html {
  const marks = dots && html`<path d=${dots} stroke-width="6"></path>`;
  return html`<g class="lz-line" style="color:var(--lz-${COLORS[index % COLORS.length]})"><path d=${path} stroke-dasharray=${DASHES[index % DASHES.length]}></path>${marks}</g>`;
}

function readLines({ points, lines }: LineChartOptions): {
  isTime: boolean;
  lines: { label: Label; points: Point[] }[];
} {
  if ((points === undefined) === (lines === undefined))
    throw new TypeError('A lineChart needs either points or lines. Pass one of them, as an array.');
  const given = lines ?? [{ label: '', points: points ?? [] }];
  checkList("A lineChart's lines", given);
  for (const line of given) checkList("A lineChart's points", line.points);
  const { isTime, places } = readPositions(
    'lineChart',
    given.flatMap((line) => line.points.map(({ x }) => x)),
  );
  let next = 0;
  const read = ({ y }: Points[number]): Point[] => {
    const place = places[next++];
    return place === undefined ? [] : [[place, amountOf('lineChart', y)]];
  };
  return {
    isTime,
    lines: given.map((line) => ({
      label: line.label,
      points: line.points.flatMap(read).sort((a, b) => a[0] - b[0]),
    })),
  };
}

/**
 * Amounts along numbers or dates. The upright axis fits the amounts, and need not start at zero.
 *
 * @example
 * lineChart({ title: 'Reports', points: [{ x: '2024-01', y: 12 }, { x: '2024-02', y: 19 }, { x: '2024-03', y: 17 }] });
 */
export function lineChart(options: LineChartOptions): Html {
  checkKeys('lineChart', options, ['title', 'points', 'lines', 'format', 'xFormat']);
  const { title, format, xFormat } = options;
  const { isTime, lines } = readLines(options);
  const all = lines.flatMap(({ points }) => points);
  if (all.every(([, amount]) => amount === undefined)) return chartFrame(title, NO_DATA);
  const places = [...new Set(all.map(([place]) => place))].sort((a, b) => a - b);

  return deferred((rendering) => {
    const locale = localeOf(rendering);
    const x = placeAxis(locale, places, isTime, xFormat);
    const y = amountAxis(
      locale,
      all.map(([, amount]) => amount),
      format,
    );
    const strokes = lines.map(({ points }, index) => {
      const runs = runsOf(points, x.span, y.span);
      const marked = places.length <= MOST_MARKED ? runs : runs.filter((run) => run.length === 1);
      return stroke(index, pathOf(runs), pathOf(marked.flat().map((point) => [point])));
    });
    const marks = html`<svg viewBox="0 0 100 100" preserveAspectRatio="none">${strokes}</svg>`;
    const description = lines
      .map(({ label, points }) =>
        [inLanguage(label, locale.tag), lineInWords(points, locale, wordingOf(rendering), format)]
          .filter(Boolean)
          .join(': '),
      )
      .join('. ');
    const key = options.lines?.map(
      ({ label }, index) =>
        html`<span><svg width="26" height="10" aria-hidden="true">${stroke(index, 'M1,5h24')}</svg> ${label}</span> `,
    );

    function numbers(): Html {
      const dates = isTime ? locale.dates(DATE_FORMATS[unitOf(places)]) : undefined;
      const amounts = lines.map(({ points }) => new Map(points));
      const rows = places.map((place) => [
        dates?.format(place) ?? placeText(locale, place, xFormat),
        ...amounts.map((line) => amountText(locale, line.get(place), format)),
      ]);
      return numbersTable(
        lines.map(({ label }) => label || say('chartValue')),
        rows,
      );
    }

    return chartFrame(title, [
      key && html`<p>${key}</p>`,
      plot(x, y, marks, description),
      places.length <= MOST_LISTED ? numbers() : nothing,
    ]);
  });
}
