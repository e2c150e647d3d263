// What importing a file's rows would do. The preview shows it, and the confirmation works it out again and writes it.
import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import type { Label } from '../../locale/translated.js';
import type { RowResult, Sheet, SheetRow } from '../../sheets/index.js';
import type { Access } from '../access.js';
import { isWhole, valueText } from '../addresses.js';
import { changeTo, idOf, rowId, type Change } from '../changes/change.js';
import { newRow } from '../changes/save-record.js';
import { vetChanges } from '../changes/vet-changes.js';
import { valuesOf, type Model, type Reference } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { titleJoins, titleName } from '../resources/titles.js';
import { referenceFinder, type Finder } from './find-references.js';
import type { ImportSchema } from './import-schema.js';
import { importedValue, NEEDED } from './row-change.js';

/** One row of the file. With reasons it is refused, and otherwise with no change it is as stored. */
export interface Line extends SheetRow {
  readonly reasons: Label[];
  change: Change | undefined;
}

export interface Reading extends ImportSchema {
  readonly sheet: Sheet;
  readonly rows: readonly RowResult<AnyRow>[];
  /** Why the database refused some rows at an earlier confirmation, by row number. */
  readonly refused: ReadonlyMap<number, string>;
}

export type Plan = Readonly<Record<'added' | 'changed' | 'same' | 'refused', readonly Line[]>>;

const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

async function findersFor(access: Access, { titled, rows, sheet }: Reading): Promise<Map<Reference, Finder>> {
  const finders = new Map<Reference, Finder>();
  for (const reference of titled) {
    const { name, label } = reference.field;
    const cells = rows.map(({ data }) => data?.[name]).filter((cell) => typeof cell === 'string');
    const heading = bare(sheet.headings[sheet.matching.indexOf(name)] ?? '');
    const isOfKeys = heading === bare(name) && (typeof label !== 'string' || heading !== bare(label));
    const own = reference.from === reference.target ? rows.map(({ data = {} }) => data) : [];
    const arriving = own.filter((row) => isWhole(valuesOf(row, reference.to)));
    finders.set(reference, await referenceFinder(access, reference, cells, isOfKeys, arriving));
  }
  return finders;
}

/** A row's cells with keys in place of titles. */
function withKeys(
  { words }: Access,
  finders: ReadonlyMap<Reference, Finder>,
  data: AnyRow,
  before: AnyRow | undefined,
  reasons: Label[],
): AnyRow {
  const row = { ...data };
  for (const [reference, find] of finders) {
    const { name, label } = reference.field;
    const text = data[name];
    if (typeof text !== 'string') continue;
    const now = before && {
      title: valueText(before[titleName(reference)] || before[name]).trim(),
      value: before[name],
    };
    const found = find(text, now);
    if (found.length !== 1)
      reasons.push(words(found.length === 0 ? 'importUnknown' : 'importAmbiguous', { label, text, name }));
    row[name] = found.length === 1 ? found[0] : undefined;
  }
  return row;
}

function changeFor(
  access: Access,
  model: Model,
  reading: Reading,
  row: RowResult<AnyRow>,
  data: AnyRow,
  before: AnyRow | undefined,
  isMade: (name: string) => boolean,
): Change | Label[] | undefined {
  const locked = reading.fields.find(
    ({ name, isWritable }) => !before && !isWritable && data[name] !== undefined,
  );
  if (locked)
    return [access.words('importUnknown', { label: locked.label, text: valueText(data[locked.name]) })];
  const fixed = before ? {} : access.fixedValues(model);
  const isLeft = (name: string): boolean =>
    before
      ? model.key.includes(name)
      : data[name] === undefined && (isMade(name) || Object.hasOwn(fixed, name));
  const fields = reading.fields.filter(({ name }) => !isLeft(name));
  const values = Object.fromEntries(
    fields.map((field) => [field.name, importedValue(field, { data, blanks: row.blanks }, before)]),
  );
  const needed = fields.filter(({ name }) => values[name] === NEEDED);
  if (needed.length > 0) return needed.map(({ label }) => access.words('valueNeeded', { label }));
  return before ? changeTo(before, values, Object.keys(values)) : newRow(access, model, values);
}

export async function planImport(
  access: Access,
  model: Model,
  reading: Reading,
  isLocking = false,
): Promise<Plan> {
  const finders = await findersFor(access, reading);
  const keys = reading.rows.map(({ data = {} }) =>
    valuesOf(withKeys(access, finders, data, undefined, []), model.key),
  );
  const records = await access.records(model);
  if (isLocking) await records.lockHaving(keys.filter(isWhole));
  const stored = await records
    .withTitles(await titleJoins(access, model))
    .readHaving(model.key, keys.filter(isWhole));
  const byKey = new Map(stored.map((row) => [rowId(model, row), row]));
  const unreadable = new Set<AnyRow>();
  for (const row of stored) if (!(await access.may('read', model, row))) unreadable.add(row);
  const firstRows = new Map<string, number>();

  const lines = reading.rows.map((row, index): Line => {
    const known = reading.refused.get(row.row);
    const reasons: Label[] =
      row.errors?.map(({ message }) => message) ?? (known === undefined ? [] : [known]);
    const line = { row: row.row, cells: row.cells, reasons, change: undefined };
    const key = keys[index] as unknown[];
    const id = isWhole(key) ? idOf(key) : `row ${row.row}`;
    if (firstRows.has(id)) reasons.push(access.words('importRepeated', { row: String(firstRows.get(id)) }));
    else firstRows.set(id, row.row);
    const before = byKey.get(id);
    // Any other answer would tell whether the file has guessed the row's values.
    if (before && unreadable.has(before)) return { ...line, reasons: [access.words('changeForbidden')] };
    const data = withKeys(access, finders, row.data ?? {}, before, reasons);
    if (reasons.length > 0) return line;
    const change = changeFor(access, model, reading, row, data, before, (name) =>
      records.table.isMadeByDatabase(name),
    );
    return Array.isArray(change) ? { ...line, reasons: change } : { ...line, change };
  });

  const byChange = new Map(lines.flatMap((line) => (line.change ? [[line.change, line] as const] : [])));
  for (const { change, message } of await vetChanges(access, model, [...byChange.keys()]))
    byChange.get(change as Change)?.reasons.push(message);
  const accepted = lines.filter(({ reasons }) => reasons.length === 0);
  return {
    added: accepted.filter(({ change }) => change && !change.before),
    changed: accepted.filter(({ change }) => change?.before),
    same: accepted.filter(({ change }) => !change),
    refused: lines.filter(({ reasons }) => reasons.length > 0),
  };
}

/** It differs if any row would now be treated otherwise, or would overwrite another value. */
export function digestOf(plan: Plan): string {
  const hash = createHash('sha256');
  for (const lines of Object.values(plan)) hash.update(`${lines.map(({ row }) => row).join()};`);
  for (const { change: { before = {}, values = {} } = {} } of plan.changed) {
    const overwritten = Object.keys(values).map((name) => [name, before[name]]);
    hash.update(inspect(overwritten, { depth: null, maxArrayLength: null, maxStringLength: null }));
  }
  return hash.digest('base64url');
}
