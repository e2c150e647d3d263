import { element, type Attributes } from '../../render/element.js';
import type { Html } from '../../render/template.js';
import { checkKeys, checkName } from '../../schema/check-options.js';

/**
 * A value that a form sends unseen. A visitor can still read and change it.
 *
 * @example
 * hiddenInput('report', { value: 7 });
 */
export function hiddenInput(
  name: string,
  options: {
    /** Default: empty. */
    readonly value?: string | number | bigint | boolean | null | undefined;
    /** More attributes for the `input` element. */
    readonly attributes?: Attributes | undefined;
  } = {},
): Html {
  checkName('hiddenInput', name);
  checkKeys('hiddenInput', options, ['value', 'attributes']);
  return element('input', {
    type: 'hidden',
    name,
    value: String(options.value ?? ''),
    ...options.attributes,
  });
}
