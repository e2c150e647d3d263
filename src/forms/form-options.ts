import type { Content, Html } from '../render/template.js';
import type { FormOptions } from '../widgets/controls/form.js';
import type { FieldOptions } from './fields/field-options.js';
import type { ByName, FieldName, FormValues, PlacedName } from './fields/field-names.js';
import type { FormLimits } from './fields/limits.js';
import type { FormResult } from './read/form-result.js';
import type { ParseOptions } from './read/parse-prompt.js';

/**
 * What `defineForm` takes after the schema.
 *
 * @example
 * const options: DefineFormOptions<{ text: string }> = { fields: { text: { control: 'textarea' } } };
 */
export interface DefineFormOptions<T> {
  /** By field name. Default: none. */
  readonly fields?: ByName<FieldName<T>, FieldOptions> | undefined;
  /** The fields to show first. The others follow. Default: the schema's order. */
  readonly order?: readonly FieldName<T>[] | undefined;
  /** The IANA time zone in which a `Date`, or a datetime with an offset, is shown and read. Default: `'UTC'`. */
  readonly timeZone?: string | undefined;
  /** How much one submission may hold. Default: 2,000 `rows`, 10,000 `items` and 20 `searches`. */
  readonly limits?: FormLimits | undefined;
}

/**
 * What a form's `view` takes.
 *
 * @example
 * const options: FormViewOptions<{ title: string }> = { action: '/notes', values: { title: 'Gulls' } };
 */
export interface FormViewOptions<T, Whole = never> extends FormOptions {
  /** What the fields start with. Default: the schema's defaults. */
  readonly values?: FormValues<T> | Whole | null | undefined;
  /** Says that `values` is a stored record, and notes what was shown, for `parse` with `current`. Default: `false`. */
  readonly editing?: boolean | undefined;
  /** What `parse` or `reject` gave. It replaces `values` with what the visitor typed, and adds any errors. */
  readonly result?: FormResult<unknown> | undefined;
  /** The label of the submit button, or `false` for no button. Default: "Submit". */
  readonly submit?: Content;
  /** What follows the submit button, such as a link to cancel. Default: nothing. */
  readonly actions?: Content;
  /** Places fields in your own template. Those that it does not use follow it. Default: one below another. */
  readonly layout?: ((fields: Readonly<Record<PlacedName<T>, Html>>) => Content) | undefined;
}

/** What a form's `parse` takes. */
export interface FormParseOptions extends ParseOptions {
  /**
   * The record as it is stored now. What the visitor left alone is then taken from it, unchecked, and a
   * field that someone else has changed too is a failure. Default: none; every field is read and checked.
   */
  readonly current?: object | undefined;
}
