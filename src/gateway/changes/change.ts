import { isDeepStrictEqual } from 'node:util';
import { utcText } from '../../database/columns/spelling.js';
import type { ConstraintFailure } from '../../database/records/constraint-failure.js';
import type { Label } from '../../locale/translated.js';
import { labelFromKey } from '../../schema/label.js';
import type { Access } from '../access.js';
import { valueText } from '../addresses.js';
import type { Action } from '../gateway-options.js';
import { valuesOf, type Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { inSentence } from '../resources/titles.js';

/** One row to write. Without `before` it is new, and without `values` it is to be deleted. */
export interface Change {
  readonly before?: AnyRow | undefined;
  /** The fields to write, and no others. */
  readonly values?: AnyRow | undefined;
}

/** Why a change cannot be made. */
export interface Problem {
  /** Undefined if the database did not say which. */
  readonly change: Change | undefined;
  readonly field: string | undefined;
  readonly message: Label;
  readonly isForbidden?: boolean;
}

/** Thrown to undo a transaction, and caught by the page that shows its problems. */
export class Refusal extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super('A change was refused.');
  }

  get status(): number {
    return this.problems.some(({ isForbidden }) => isForbidden) ? 403 : 422;
  }
}

export const actionOf = ({ before, values }: Change): Exclude<Action, 'read'> =>
  before ? (values ? 'update' : 'delete') : 'create';

export const rowAfter = ({ before, values }: Change): AnyRow => ({ ...before, ...values });

const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

function plainest(value: unknown): string {
  const text = valueText(value);
  return (MOMENT.test(text) && utcText(text)?.replace(/0*Z$/, '')) || text;
}

/** Text that is the same for the same values, to find a row by its key. */
export const idOf = (values: readonly unknown[]): string => JSON.stringify(values.map(plainest));

export const rowId = ({ key }: Model, row: AnyRow): string => idOf(valuesOf(row, key));

/** The change that would give a stored row these values; undefined if it has them. */
export function changeTo(before: AnyRow, wanted: AnyRow, names: readonly string[]): Change | undefined {
  const changed = names.filter((name) => !isDeepStrictEqual(wanted[name] ?? null, before[name] ?? null));
  return changed.length === 0
    ? undefined
    : { before, values: Object.fromEntries(changed.map((name) => [name, wanted[name] ?? null])) };
}

const MESSAGES = {
  unique: 'valueTaken',
  reference: 'referenceUnknown',
  blank: 'valueNeeded',
  check: 'valueRefused',
  value: 'valueUnfit',
} as const;

/** A database's refusal in the visitor's words, by the field if that is known and shown. */
export function databaseProblem(
  { words, visit }: Access,
  model: Model,
  change: Change | undefined,
  { kind, columns, unasked, said = '' }: ConstraintFailure,
): Problem {
  const whole = (message: string): Problem => ({ change, field: undefined, message });
  if (kind === 'trigger') return whole(said);
  if (kind === 'busy') return whole(words('databaseBusy'));
  if (kind === 'reference' && change && actionOf(change) === 'delete') return whole(words('recordInUse'));
  const written = Object.keys(change?.values ?? {});
  const isTold = columns.length > 0 || unasked !== undefined;
  const suspects = isTold || written.length > 1 || kind === 'reference' ? columns : written;
  const fields = suspects.flatMap((name) => model.fields.get(name) ?? []).filter(({ isHidden }) => !isHidden);
  const field = fields.findLast(({ name }) => written.includes(name)) ?? fields.at(-1);
  // The programmer has left out a column that needs a value, and must learn which.
  const needed = field === undefined && kind === 'blank' && (unasked ?? columns[0]);
  if (needed) return whole(words('valueNeeded', { label: labelFromKey(needed) }));
  if (field === undefined) return whole(words(kind === 'unique' ? 'recordTaken' : 'recordRefused'));
  const others = fields.filter((each) => each !== field).map(({ label }) => inSentence(label, visit.locale));
  const values = {
    others: new Intl.ListFormat(visit.locale).format(others),
    label: field.label,
    field: inSentence(field.label, visit.locale),
    name: inSentence(model.singular, visit.locale),
  };
  return {
    change,
    field: field.name,
    message: words(kind === 'unique' && others.length > 0 ? 'valuesTaken' : MESSAGES[kind], values),
  };
}
