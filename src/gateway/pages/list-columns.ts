// A resource's columns: the user's, or else its first fields, with a reference shown by its title.
import { isPassword } from '../../forms/fields/choose-control.js';
import type { Label } from '../../locale/translated.js';
import type { ComputedColumn, FieldColumn } from '../../tables/columns/column-options.js';
import { say } from '../../widgets/scope.js';
import { isWhole, listQuery, recordPath, remembering, valueText } from '../addresses.js';
import { valuesOf, visibleFields, type Model, type ModelField, type Reference } from '../resources/model.js';
import type { AnyRow, ListOptions } from '../resources/resource-options.js';
import { shownReferences, targetKey, titleName } from '../resources/titles.js';

export type Column = FieldColumn<AnyRow> | ComputedColumn<AnyRow>;

/** Where a table stands. */
export interface Placing {
  /** Whether the table is too large to list a reference's titles as choices. */
  readonly isLarge: boolean;
  /** For a short list on a record's page: the reference that leads to that record. */
  readonly under?: Reference | undefined;
}

const MOST_SHOWN = 8;
const MOST_SHOWN_UNDER = 5;
/** A list shows this many more, if they are all that is left. */
const LEEWAY = 2;
const LONG_TEXT = 255;
/** Stands above the column of links, where no field can be one. */
const NO_HEADING: Label = '#';

function isBrief(model: Model, { name, leaves }: ModelField): boolean {
  const isProse =
    (model.options.form?.fields as Record<string, { control?: string }> | undefined)?.[name]?.control ===
    'textarea';
  return (
    !isProse && leaves.every(({ kind, maxLength = 0 }) => kind !== 'unsupported' && maxLength <= LONG_TEXT)
  );
}

/** A password is listed only if the user names it, as a record's page never shows one. */
const listedFields = (model: Model): ModelField[] =>
  visibleFields(model).filter(({ leaves }) => !leaves.some(isPassword));

/** The key and the title, and then the brief fields in order. */
function usualColumns(model: Model, { under }: Placing): Column[] {
  const fields = listedFields(model).filter(({ name }) => name !== under?.field.name);
  const isNaming = ({ name }: ModelField): boolean => model.key.includes(name) || model.title.includes(name);
  const [naming, rest] = [fields.filter(isNaming), fields.filter((field) => !isNaming(field))];
  const ranked = [...naming, ...rest.filter((field) => isBrief(model, field))];
  const most = under ? MOST_SHOWN_UNDER : MOST_SHOWN;
  const fits = fields.length <= most + (under ? 0 : LEEWAY);
  const shown = fits ? fields : (ranked.length > 0 ? ranked : fields).slice(0, most);
  return [...naming, ...rest].flatMap((field) =>
    field.leaves.map(({ name }) => ({ key: name, hidden: !shown.includes(field) })),
  );
}

function referenceColumns(
  reference: Reference,
  given: FieldColumn<AnyRow>,
  { isLarge, under }: Placing,
): Column[] {
  const { field, target } = reference;
  const link = (row: AnyRow): string | undefined => {
    const key = targetKey(reference, row);
    return key && (under ? '../' : '') + recordPath(target, key);
  };
  if (target.title.length === 0) return [{ label: field.label, link, ...given }];
  const name = titleName(reference);
  const value = (row: AnyRow): string => valueText(row[name] || (row[field.name] ?? ''));
  const filter = reference.from.options.list?.filter === false ? false : isLarge ? 'text' : 'choices';
  return [
    { label: field.label, cell: value, csv: (row) => value(row) || null, link, filter, ...given, key: name },
    // For the links from the target's page.
    { key: field.name, hidden: true, search: false },
  ];
}

/** Links the key and the title to the record, or else the first plain column, or else a column made for it. */
function withRecordLinks(model: Model, columns: readonly Column[], { under }: Placing): Column[] {
  const link =
    (row: AnyRow) =>
    (url: URL): string | undefined => {
      const key = valuesOf(row, model.key);
      if (!isWhole(key)) return undefined;
      return under
        ? `../${recordPath(model, key)}`
        : recordPath(model, key) + remembering(listQuery(url.searchParams));
    };
  const free = columns.filter(
    (column) => column.key !== undefined && !column.hidden && !column.link && !column.cell,
  );
  const naming = free.filter(({ key = '' }) => model.key.includes(key) || model.title.includes(key));
  const linked = naming.length > 0 ? naming : free.slice(0, 1);
  if (model.key.length === 0) return [...columns];
  if (linked.length === 0) return [{ label: NO_HEADING, cell: () => say('recordOpen'), link }, ...columns];
  return columns.map((column) => (linked.includes(column) ? { ...column, link } : column));
}

export function listColumns(model: Model, list: ListOptions<AnyRow>, placing: Placing): Column[] {
  const given = list.columns?.map((column) => (typeof column === 'string' ? { key: column } : column));
  const chosen =
    given?.filter(({ key }) => placing.under === undefined || key !== placing.under.field.name) ??
    usualColumns(model, placing);
  const others = listedFields(model)
    .flatMap(({ leaves }) => leaves)
    .filter(({ name }) => !chosen.some(({ key }) => key === name))
    .map(({ name }) => ({ key: name, hidden: true, search: false }));
  const columns = [...chosen, ...others].flatMap((column) => {
    const reference = shownReferences(model).find(({ field }) => field.name === column.key);
    return reference ? referenceColumns(reference, column as FieldColumn<AnyRow>, placing) : column;
  });
  return withRecordLinks(model, columns, placing);
}
