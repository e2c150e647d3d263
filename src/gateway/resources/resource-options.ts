import type { Kysely } from 'kysely';
import type { Condition } from '../../database/records/records.js';
import type { DefineFormOptions, DetailsOptions } from '../../forms/index.js';
import type { Label } from '../../locale/translated.js';
import type { Content, Html } from '../../render/template.js';
import type { Answer, Visit } from '../../server/index.js';
import type { TableOptions } from '../../tables/index.js';
import type { PageOptions } from '../../widgets/page/page.js';

export type AnyRow = Readonly<Record<string, unknown>>;
type Name<Row> = keyof Row & string;
type OneOrMore<Value> = Value | readonly Value[];
type Maybe<Value> = Value | PromiseLike<Value>;

/** The connection that a hook must use: during a write, the transaction. `db.withTables<Tables>()` gives it your types. */
export type Connection = Kysely<Record<string, Record<string, unknown>>>;

/**
 * Some of a table's rows: those with these values, those that pass a Kysely expression, all or none.
 * A value that is undefined matches no row, so a visitor who is not signed in sees none.
 */
export type Where<Row> = Readonly<Partial<Record<keyof Row, unknown>>> | Condition;

/** A reference over several fields, or to fields other than the key. */
export interface ReferenceOptions<Row, Target extends string> {
  readonly resource: Target;
  /** All of its fields here. Default: the one that it is listed under. */
  readonly fields?: readonly Name<Row>[] | undefined;
  /** The target's fields, in the same order. Default: its key. */
  readonly to?: readonly string[] | undefined;
}

/** Something to do with the ticked rows, after a confirmation and all or nothing. It needs `can`'s `update`. */
export type BulkAction<Row, Context> = { readonly label: Label; readonly kind?: 'danger' | undefined } & (
  | {
      /** The values to give each row. */
      readonly set: Partial<Row>;
      readonly run?: undefined;
    }
  | {
      /** Your own work, inside the transaction. Throw an `HttpError` to undo it and tell the visitor why. */
      readonly run: (call: { rows: readonly Row[]; db: Connection; context: Context }) => unknown;
      readonly set?: undefined;
    }
);

/** What a standard page does differently for one request. Keep `list` in a constant, so that it is checked once. */
export interface PageVariant<Row> {
  /** Narrows a list further. */
  readonly where?: Where<Row> | undefined;
  readonly list?: ListOptions<Row> | undefined;
  readonly details?: DetailsOptions<Row> | undefined;
  /** What a new record's form starts with. */
  readonly values?: Partial<Row> | undefined;
}

/**
 * What a function that wraps or replaces one of a gateway's pages gets. It runs after `can` and `where`.
 *
 * @example
 * const withHelp = ({ next }: PageCall) => next({ sidebar: 'Ask the registrar before you change a date.' });
 */
export interface PageCall<Row = AnyRow, Context = AnyRow, Shown = Row | undefined> extends Visit<Context> {
  /** The record, on a page that has one. */
  readonly row: Shown;
  readonly db: Connection;
  /** Makes a page with the gateway's banner and navigation. */
  readonly page: (options: PageOptions, ...content: Content[]) => Html;
  /** The standard answer, with these options for its page. */
  readonly next: (options?: Partial<PageOptions>, variant?: PageVariant<Row>) => Promise<Answer>;
}

export type PageWrapper<Row, Context, Shown> = (call: PageCall<Row, Context, Shown>) => Maybe<Answer>;

export type ListOptions<Row> = Omit<TableOptions<Row>, 'key' | 'actions' | 'prefix' | 'selectAll'>;

/**
 * What `defineResource` takes.
 *
 * @example
 * const options: ResourceOptions<{ id: number; name: string }> = { table: 'artists', title: 'name' };
 */
export interface ResourceOptions<Row, Target extends string = string, Context = AnyRow> {
  /** The table or view, as the database spells it. */
  readonly table: string;
  /** The fields that identify a row. With none, the rows can only be listed. Default: `id`, if there is one. */
  readonly key?: OneOrMore<Name<Row>> | undefined;
  /** The fields that name a row, joined by spaces. Default: none; a row is called "Invoice 12". */
  readonly title?: OneOrMore<Name<Row>> | undefined;
  /** What the rows are called together. Default: made from the resource's name. */
  readonly label?: Label | undefined;
  /** What one row is called. Default: the label, less an English plural ending. */
  readonly singular?: Label | undefined;
  /** The resource that each field refers to. Default: none. */
  readonly references?:
    | ({ readonly [Field in Name<Row>]?: Target | ReferenceOptions<Row, Target> } & Readonly<
        Record<string, Target | ReferenceOptions<Row, Target> | undefined>
      >)
    | undefined;
  /** Resources that refer to this one, and whose rows are edited in its form and deleted with it. Default: none. */
  readonly owns?: readonly Target[] | undefined;
  /** Fields that no page shows and no request can set. Your hooks still get them. Default: none. */
  readonly hidden?: readonly Name<Row>[] | undefined;
  /** Fields that no request can set, or `true` for no change to the table at all. Default: none. */
  readonly readOnly?: readonly Name<Row>[] | boolean | undefined;
  /** The rows that exist for this visitor, anywhere. A new row is given the values that it names. Default: all. */
  readonly where?: ((context: Context) => Where<Row>) | undefined;
  /** Checks a row before it is written. It gives messages by field, one for the whole row, or nothing. */
  readonly validate?:
    | ((call: {
        row: Row;
        before: Row | undefined;
        db: Connection;
        context: Context;
      }) => Maybe<{ readonly [Field in Name<Row>]?: Label | undefined } | string | undefined>)
    | undefined;
  /** More things to do with ticked rows, by name. Default: none. */
  readonly actions?: Readonly<Record<string, BulkAction<Row, Context>>> | undefined;
  /** Options for the list, as `defineTable` takes them. Default: its first fields, searched and filtered. */
  readonly list?: ListOptions<Row> | undefined;
  /** Options for the form, as `defineForm` takes them. */
  readonly form?: DefineFormOptions<Row> | undefined;
  /** Options for the record's page, as `details` takes them. */
  readonly details?: DetailsOptions<Row> | undefined;
  /** Functions that wrap or replace its pages. Default: none. */
  readonly pages?:
    | ({ readonly [Page in 'list' | 'new' | 'import']?: PageWrapper<Row, Context, undefined> | undefined } & {
        readonly [Page in 'record' | 'edit' | 'delete']?: PageWrapper<Row, Context, Row> | undefined;
      })
    | undefined;
}
