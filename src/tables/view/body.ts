import type { Alignment } from '../../../themes/theme.js';
import type { Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { isBlank } from '../../render/values.js';
import { blankMark, rowGroup, totalsRow, unbroken } from '../../widgets/data-table/sections.js';
import { selectBox } from '../../widgets/data-table/selection.js';
import { link } from '../../widgets/links/link.js';
import { say, wordingOf } from '../../widgets/scope.js';
import { rowSite } from '../../widgets/table/table-frame.js';
import { usualFormat, type Column } from '../columns/resolve-columns.js';
import { totalsOf, type Group } from '../sources/load-page.js';
import type { Summary } from '../sources/row-source.js';
import { selectionNames } from '../url/read-selection.js';
import type { TableDefinition } from '../table-definition.js';
import { isBlankValue, isMoment, plainText, valueAt, type AnyRow } from '../sources/row-values.js';
import { decimalsFor, MAX_DECIMALS, writerFor } from './value-text.js';

const TOTAL_LABELS = { sum: 'totalSum', mean: 'totalMean', min: 'totalMin', max: 'totalMax' } as const;

/** The form that the rows' boxes belong to. */
export interface Selecting {
  readonly formId: string;
  readonly isTicked: boolean;
}

/** Draws the rows of one page, in one render. */
export class Body {
  /** By column, without the column of boxes. */
  readonly aligns: readonly (Alignment | undefined)[];
  readonly width: number;
  private readonly decimals: readonly number[];
  private readonly cells: readonly ((row: AnyRow) => Content)[];

  constructor(
    private readonly rendering: Rendering,
    private readonly table: TableDefinition,
    rows: readonly AnyRow[],
    private readonly selecting: Selecting | undefined,
  ) {
    const { columns, style } = table;
    const values = columns.map(({ value }) => rows.map(value));
    this.aligns = columns.map(({ field, align }, index) => {
      const kinds = field
        ? [!field.isArray && field.kind]
        : (values[index] ?? []).map((value) => typeof value);
      const own = align ?? (Array.isArray(style.align) ? style.align[index] : undefined);
      return own ?? (kinds.includes('number') || kinds.includes('bigint') ? 'right' : undefined);
    });
    this.width = columns.length + (selecting ? 1 : 0);
    this.decimals = values.map((each) => decimalsFor(each.flat()));
    this.cells = columns.map((column, index) => this.cellDrawer(column, this.decimals[index] ?? 0));
  }

  private cellDrawer(column: Column, decimals: number): (row: AnyRow) => Content {
    const write = writerFor(this.rendering, column, [decimals, decimals]);
    const { field } = column;
    const isDated = field && !field.isArray && (isMoment(field) || ['date', 'time'].includes(field.kind));
    return (row) => {
      const content = column.cell ? column.cell(row) : write(column.value(row));
      if (isBlank(content) || content === '' || content === false) return blankMark;
      const url = column.link?.(row);
      const shown = isDated && !column.cell ? unbroken(content) : content;
      return url ? link(shown, url) : shown;
    };
  }

  /** A row's box is named by its first shown text, which means more to a listener than its key. */
  private box(row: AnyRow, { formId, isTicked }: Selecting): Content {
    const key = plainText(valueAt(row, this.table.key?.path ?? []));
    if (key === '') return undefined;
    const title = this.table.columns.find(
      ({ field, cell }) => field?.kind === 'text' && !field.choices && !cell,
    );
    const label = say('selectRow', { name: plainText(title?.value(row)) || key });
    return selectBox(formId, selectionNames(this.table).key, key, label, isTicked);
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
    const totals = totalsOf(this.table);
    if (summary === undefined || totals.length === 0) return undefined;
    const cells = this.table.columns.map((column, index) => {
      if (column.total === undefined) return undefined;
      const { type } = column.total;
      const least = Math.max(this.decimals[index] ?? 0, type === 'mean' ? 2 : 0);
      const most = type === 'mean' ? least : MAX_DECIMALS;
      const figure = summary.totals[totals.indexOf(column.total)];
      const tidy = typeof figure === 'number' && figure % 1 ? Number(figure.toPrecision(15)) : figure;
      return {
        label: say(isGroup && type === 'sum' ? 'totalGroupSum' : TOTAL_LABELS[type]),
        value: writerFor(this.rendering, { ...column, labels: undefined }, [least, most])(tidy) || blankMark,
        align: this.aligns[index],
      };
    });
    return totalsRow(heading, this.selecting ? [undefined, ...cells] : cells);
  }

  group({ value, rows, summary }: Group): Html {
    const { groupBy: field, columns } = this.table;
    const column = columns.find((each) => each.field === field);
    const words = wordingOf(this.rendering);
    const write = writerFor(this.rendering, column ?? { field, format: field && usualFormat(field) });
    const name = isBlankValue(value) ? words('valueBlank') : write(value);
    const heading = words('groupHeading', { label: column?.label ?? field?.label ?? '', value: name });
    const isSplit = summary !== undefined && summary.count > rows.length;
    const count = summary && say(isSplit ? 'rowsSome' : 'rows', { shown: rows.length, count: summary.count });
    return rowGroup(this.width, heading, count, [this.rows(rows), this.totals(name, summary, true)]);
  }
}
