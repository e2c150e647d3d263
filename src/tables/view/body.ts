import type { Alignment } from '../../../themes/theme.js';
import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { isBlank } from '../../render/values.js';
import { blankMark, cellLink, rowGroup, totalsRow, unbroken } from '../../widgets/data-table/sections.js';
import { selectBox, type Selecting } from '../../widgets/data-table/selection.js';
import { decimalsFor } from '../../widgets/display/number-text.js';
import { writerFor } from '../../widgets/display/value-text.js';
import { say, wordingOf } from '../../widgets/scope.js';
import { rowSite } from '../../widgets/table/table-frame.js';
import type { Column } from '../columns/resolve-columns.js';
import { totalsOf, type Group } from '../sources/load-page.js';
import type { Summary } from '../sources/row-source.js';
import { postedKey } from '../url/read-selection.js';
import { isBlankValue, isMoment, plainText, valueAt, type AnyRow } from '../sources/row-values.js';
import { inUse } from '../url/read-url.js';
import type { TablePage } from './table-page.js';

const TOTAL_LABELS = { sum: 'totalSum', mean: 'totalMean', min: 'totalMin', max: 'totalMax' } as const;

/** Draws the rows of one page, in one render. */
export class Body {
  /** By column, without the column of boxes. */
  readonly aligns: readonly (Alignment | undefined)[];
  readonly width: number;
  private readonly decimals: readonly number[];
  private readonly cells: readonly ((row: AnyRow) => Content)[];

  constructor(
    private readonly rendering: Rendering,
    private readonly page: TablePage,
    private readonly selecting: Selecting | undefined,
  ) {
    const [{ columns }, { rows }] = [page.state, page.loaded];
    const values = columns.map(({ value }) => rows.map(value));
    this.aligns = columns.map(({ field, align }, index) => {
      const kinds = field
        ? [!field.isArray && field.kind]
        : (values[index] ?? []).map((value) => typeof value);
      return align ?? (kinds.includes('number') || kinds.includes('bigint') ? 'right' : undefined);
    });
    this.width = columns.length + (selecting ? 1 : 0);
    this.decimals = values.map((each) => decimalsFor(each.flat()));
    this.cells = columns.map((column, index) => this.cellDrawer(column, this.decimals[index] ?? 0));
  }

  private cellDrawer(column: Column, decimals: number): (row: AnyRow) => Content {
    const write = writerFor(this.rendering, column, { decimals });
    const { field } = column;
    const isDated = field && !field.isArray && (isMoment(field) || ['date', 'time'].includes(field.kind));
    return (row) => {
      const content = column.cell ? column.cell(row) : write(column.value(row));
      if (isBlank(content) || content === '' || content === false) return blankMark;
      const target = column.link?.(row);
      const url = typeof target === 'function' ? target(this.page.url) : target;
      const shown = isDated && !column.cell ? unbroken(content) : content;
      return url ? cellLink(shown, url) : shown;
    };
  }

  /** A row's box is named by its first shown text, which means more to a listener than its key. */
  private box(row: AnyRow, selecting: Selecting): Content {
    const { table, state } = this.page;
    const posted = postedKey(table, row);
    if (posted === undefined) return undefined;
    const title = state.columns.find(({ field, cell }) => field?.kind === 'text' && !field.choices && !cell);
    const name = plainText(title?.value(row)) || plainText(table.keys.map(({ path }) => valueAt(row, path)));
    return selectBox(selecting, posted.name, posted.value, say('selectRow', { name }));
  }

  rows(rows: readonly AnyRow[]): Html[] {
    const { selecting } = this;
    const site = rowSite(this.width, selecting ? [undefined, ...this.aligns] : this.aligns);
    return rows.map((row) => {
      const cells = this.cells.map((draw) => draw(row));
      return site.fill(selecting ? [this.box(row, selecting), ...cells] : cells);
    });
  }

  totals(heading: Content, summary: Summary | undefined, isGroup = false): Html | undefined {
    const totals = totalsOf(inUse(this.page.table, this.page.state));
    const { columns } = this.page.state;
    if (summary === undefined || !columns.some(({ total }) => total)) return undefined;
    const cells = columns.map((column, index) => {
      if (column.total === undefined) return undefined;
      const { type } = column.total;
      const isRounded = type === 'mean';
      const decimals = Math.max(this.decimals[index] ?? 0, isRounded ? 2 : 0);
      const figure = summary.totals[totals.indexOf(column.total)];
      const tidy = typeof figure === 'number' && figure % 1 ? Number(figure.toPrecision(15)) : figure;
      return {
        label: say(isGroup && type === 'sum' ? 'totalGroupSum' : TOTAL_LABELS[type]),
        value:
          writerFor(this.rendering, { ...column, labels: undefined }, { decimals, isRounded })(tidy) ||
          blankMark,
        align: this.aligns[index],
      };
    });
    return totalsRow(heading, this.selecting ? [undefined, ...cells] : cells);
  }

  group({ value, rows, summary }: Group): Html {
    const { groupBy: field, columns } = this.page.table;
    const column = columns.find((each) => each.field === field);
    const words = wordingOf(this.rendering);
    const write = writerFor(this.rendering, column ?? { kind: field?.kind, format: field?.format });
    const name = isBlankValue(value) ? words('valueBlank') : write(value);
    const heading = words('groupHeading', { label: column?.label ?? field?.label ?? '', value: name });
    const isSplit = summary !== undefined && summary.count > rows.length;
    const count = summary && say(isSplit ? 'rowsSome' : 'rows', { shown: rows.length, count: summary.count });
    return rowGroup(this.width, heading, count, [this.rows(rows), this.totals(name, summary, true)]);
  }
}
