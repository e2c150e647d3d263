import { element, type Attributes } from '../../render/element.js';
import type { Content, Html } from '../../render/template.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { image, type ImageOptions } from '../links/image.js';
import { say } from '../scope.js';
import { withAttributes } from './field.js';

/**
 * What a button takes.
 *
 * @example
 * const options: ButtonOptions = { name: 'do', value: 'delete', kind: 'danger' };
 */
export interface ButtonOptions {
  /** Sent with `value` if this button submits the form. Default: nothing is sent. */
  readonly name?: string | undefined;
  readonly value?: string | number | undefined;
  /** Default: `'primary'`, or `'secondary'` for a reset button. */
  readonly kind?: 'primary' | 'secondary' | 'danger' | undefined;
  /** Default: `false`. */
  readonly disabled?: boolean | undefined;
  /** More attributes for the `button` element. */
  readonly attributes?: Attributes | undefined;
}

function button(type: string, kind: string, label: Content, options: ButtonOptions): Html {
  const { name, value, disabled } = options;
  const own = {
    class: kind === 'primary' ? 'lz-button' : `lz-button lz-button-${kind}`,
    type,
    name,
    value,
    disabled,
  };
  return element('button', withAttributes(own, options.attributes), label);
}

const checkKind = (kind: string): string =>
  checkChoice("A button's kind", kind, ['primary', 'secondary', 'danger']);

/**
 * A button that sends its form. The default label is "Submit".
 *
 * @example
 * submitButton('Save as draft', { name: 'do', value: 'draft', kind: 'secondary' });
 */
export function submitButton(label: Content = say('submit'), options: ButtonOptions = {}): Html {
  checkKeys('submitButton', options, ['name', 'value', 'kind', 'disabled', 'attributes']);
  return button('submit', checkKind(options.kind ?? 'primary'), label, options);
}

/**
 * A button that puts its form back as it was loaded. The default label is "Reset".
 *
 * @example
 * resetButton('Start again');
 */
export function resetButton(
  label: Content = say('reset'),
  options: Omit<ButtonOptions, 'name' | 'value'> = {},
): Html {
  checkKeys('resetButton', options, ['kind', 'disabled', 'attributes']);
  return button('reset', checkKind(options.kind ?? 'secondary'), label, options);
}

/**
 * An image that sends its form. Its `alt` says what it does.
 *
 * @example
 * imageButton({ src: '/icons/search.svg', alt: 'Search', width: 24 }, { name: 'do', value: 'search' });
 */
export function imageButton(
  picture: Omit<ImageOptions, 'url'>,
  options: Omit<ButtonOptions, 'kind'> = {},
): Html {
  checkKeys("imageButton's image", picture, ['src', 'alt', 'width', 'height']);
  checkKeys('imageButton', options, ['name', 'value', 'disabled', 'attributes']);
  if (!picture.alt) throw new TypeError("imageButton needs alt: say what the button does, such as 'Search'.");
  return button('submit', 'image', image(picture), options);
}
