import type { Label } from '../../locale/translated.js';
import type { Attributes } from '../../render/element.js';
import type { Content } from '../../render/template.js';
import type { Choices } from '../../widgets/controls/choices.js';
import type { DateStyle } from '../../widgets/controls/date-prompt.js';
import type { TimeStyle } from '../../widgets/controls/time-prompt.js';
import type { Control } from './choose-control.js';

/**
 * How `defineForm` shows one field. A nested object takes only `label` and `hint`.
 *
 * @example
 * const size: FieldOptions = { control: 'radios', choices: { S: 'Small', L: 'Large' } };
 */
export interface FieldOptions extends DateStyle, TimeStyle {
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
