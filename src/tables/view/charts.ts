import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { barChart } from '../../widgets/charts/bar-chart.js';
import { histogram } from '../../widgets/charts/histogram.js';
import { chartGrid } from '../../widgets/data-table/sections.js';
import { notice } from '../../widgets/display/notice.js';
import { say, wordingOf } from '../../widgets/scope.js';
import { isNumeric } from '../sources/row-values.js';
import type { Share, Spread } from '../summary/load-summary.js';
import { linkTo } from '../url/write-url.js';
import { criterionWriter } from './criterion-text.js';
import type { TablePage } from './table-page.js';

function chart(rendering: Rendering, { table, state }: TablePage, spread: Spread): Html {
  const { column } = spread;
  const { label, format } = column;
  const urlOf = ({ count, criteria }: Share): string | undefined =>
    count > 0 ? linkTo(table, state, { criteria }) : undefined;
  if ('bins' in spread) {
    return histogram({
      title: label,
      bins: spread.bins.map((bin) => ({ from: bin.from, to: bin.to, value: bin.count, url: urlOf(bin) })),
      xFormat: !isNumeric(column.field) ? undefined : format === 'plain' ? { useGrouping: false } : format,
    });
  }
  const write = criterionWriter(rendering, column);
  return barChart({
    title: spread.isCapped
      ? wordingOf(rendering)('summaryCapped', { label, count: spread.bars.length })
      : label,
    bars: spread.bars.map((bar) => ({ label: write(bar.value), value: bar.count, url: urlOf(bar) })),
  });
}

/** The summary, if the visitor has asked for it. Each bar is a link to its rows. */
export function charts(rendering: Rendering, page: TablePage): Content {
  const { summary } = page;
  if (summary === undefined) return undefined;
  if ('timedOut' in summary)
    return notice(say('summaryTimedOut', { count: summary.timedOut }), { kind: 'warning' });
  return chartGrid(summary.map((spread) => chart(rendering, page, spread)));
}
