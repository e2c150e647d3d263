import type { Label } from '../../locale/translated.js';
import type { Attributes } from '../../render/element.js';
import type { Content } from '../../render/template.js';
import type { Choices } from '../../widgets/controls/choices.js';
import type { DateStyle } from '../../widgets/controls/date-prompt.js';
import type { TimeStyle } from '../../widgets/controls/time-prompt.js';
import type { Control } from './choose-control.js';

/** What a list of objects takes, besides `label` and `hint`. */
export interface ListOptions {
  /** What one row is called. Default: the item's `.meta({ label })`, or else the list's label, less an English plural. */
  readonly itemLabel?: Label | undefined;
  /** Default: `'fieldsets'`, one below another. A table suits a few short fields, and stacks on a narrow screen. */
  readonly layout?: 'fieldsets' | 'table' | undefined;
  /** The fields that identify a stored row. One that is optional is hidden, and absent from a new row. Default: none. */
  readonly key?: string | readonly string[] | undefined;
  /** Whether there is an Add button. Default: `true`. */
  readonly add?: boolean | undefined;
  /** Whether rows have a Remove button. Default: `true`. */
  readonly remove?: boolean | undefined;
  /** Whether rows have buttons that move them up and down. Default: `true`. */
  readonly move?: boolean | undefined;
}

export const LIST_KEYS = ['itemLabel', 'layout', 'key', 'add', 'remove', 'move'];

/**
 * How `defineForm` shows one field. A nested object takes only `label` and `hint`.
 *
 * @example
 * const size: FieldOptions = { control: 'radios', choices: { S: 'Small', L: 'Large' } };
 */
export interface FieldOptions extends DateStyle, TimeStyle, ListOptions {
  /** Default: the schema's `.meta({ label })` or `.meta({ title })`, or else made from the key. */
  readonly label?: Label | undefined;
  /** Default: the schema's `.meta({ hint })` or `.describe()`. */
  readonly hint?: Content;
  /** Default: chosen from the field's type. */
  readonly control?: Control | undefined;
  /** What the visitor may choose from; `parse` refuses anything else. Default: an enum's values. */
  readonly choices?: Choices | undefined;
  /** In characters. Default: as wide as the longest valid answer, within reason. */
  readonly width?: number | undefined;
  /** A textarea's height in lines. Default: 5. */
  readonly rows?: number | undefined;
  /** More attributes for the control, such as `autocomplete`. `null` removes one of the kit's. */
  readonly attributes?: Attributes | undefined;
}
