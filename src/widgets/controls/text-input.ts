import { element, type Attributes } from '../../render/element.js';
import type { Html } from '../../render/template.js';
import { checkControl, field, tied, type ControlOptions } from './field.js';

/**
 * What `textInput`, `emailInput` and `urlInput` take.
 *
 * @example
 * const options: TextInputOptions = { label: 'Postcode', width: 8, attributes: { autocomplete: 'postal-code' } };
 */
export interface TextInputOptions extends ControlOptions {
  /** Default: empty. */
  readonly value?: string | null | undefined;
  /** In characters. Default: 30, or 40 for a web address, or 50 for a value that needs more. */
  readonly width?: number | undefined;
}

/** In characters: a box for an answer of unknown length, and one for a long answer. */
export const USUAL_WIDTH = 30;
export const WIDEST = 50;

function input(owner: string, name: string, options: TextInputOptions, kind: Attributes): Html {
  checkControl(owner, name, options, kind.type === 'password' ? ['width'] : ['value', 'width']);
  const usual = kind.type === 'url' ? 40 : USUAL_WIDTH;
  const { value, width = (value?.length ?? 0) > usual ? WIDEST : usual } = options;
  // A browser trims an address, and Chromium rewrites a domain that is not ASCII.
  const wouldChange = kind.type === 'email' ? /[^!-~]/ : kind.type === 'url' ? /^\s|\s$/ : undefined;
  const asText = wouldChange?.test(value ?? '') && { type: 'text', inputmode: kind.type };
  const own = { class: 'lz-input', ...kind, ...asText, value: value === '' ? undefined : value, size: width };
  return field(name, options, (id) => element('input', tied(id, name, options, own)));
}

/**
 * A field for one line of text.
 *
 * @example
 * textInput('title', { hint: 'As on the cover', value: 'Birds of Ohio' });
 */
export function textInput(name: string, options: TextInputOptions = {}): Html {
  return input('textInput', name, options, { type: 'text' });
}

/**
 * A field for an email address.
 *
 * @example
 * emailInput('email', { label: 'Email address' });
 */
export function emailInput(name: string, options: TextInputOptions = {}): Html {
  return input('emailInput', name, options, { type: 'email', autocomplete: 'email', spellcheck: false });
}

/**
 * A field for a web address.
 *
 * @example
 * urlInput('website', { optional: true });
 */
export function urlInput(name: string, options: TextInputOptions = {}): Html {
  return input('urlInput', name, options, { type: 'url', spellcheck: false });
}

/**
 * A field for a password. It takes no value, so that none is ever written into a page.
 *
 * @example
 * passwordInput('password', { attributes: { autocomplete: 'new-password' } });
 */
export function passwordInput(name: string, options: Omit<TextInputOptions, 'value'> = {}): Html {
  return input('passwordInput', name, options, { type: 'password', autocomplete: 'current-password' });
}
