import type { Content, Html } from '../render/template.js';
import type { FormOptions } from '../widgets/controls/form.js';
import type { FieldOptions } from './fields/field-options.js';
import type { ByName, FieldName, Values } from './fields/field-names.js';
import type { FormResult } from './read/form-result.js';

/**
 * What `defineForm` takes after the schema.
 *
 * @example
 * const options: DefineFormOptions<{ text: string }> = { fields: { text: { control: 'textarea' } } };
 */
export interface DefineFormOptions<T> {
  /** By field name. Default: none. */
  readonly fields?: ByName<T, FieldOptions> | undefined;
  /** The fields to show first. The others follow. Default: the schema's order. */
  readonly order?: readonly FieldName<T>[] | undefined;
  /** The IANA time zone in which a `Date`, or a datetime with an offset, is shown and read. Default: `'UTC'`. */
  readonly timeZone?: string | undefined;
}

/**
 * What a form's `view` takes.
 *
 * @example
 * const options: FormViewOptions<{ title: string }> = { action: '/notes', values: { title: 'Gulls' } };
 */
export interface FormViewOptions<T> extends FormOptions {
  /** What the fields start with. Default: the schema's defaults. */
  readonly values?: Values<T> | null | undefined;
  /** What `parse` or `reject` gave. It replaces `values` with what the visitor typed, and adds any errors. */
  readonly result?: FormResult<unknown> | undefined;
  /** The label of the submit button, or `false` for no button. Default: "Submit". */
  readonly submit?: Content;
  /** Places fields in your own template. Those that it does not use follow it. Default: one below another. */
  readonly layout?: ((fields: Readonly<Record<FieldName<T>, Html>>) => Content) | undefined;
}
