import { isContextKey, type Pair } from '../../context/variables.js';
import { element, type Attributes } from '../../render/element.js';
import { runsScript } from '../../render/safe-url.js';
import { scoped, type Scoped } from '../../render/scope.js';
import { html, type Content, type Html } from '../../render/template.js';
import { shown } from '../../render/values.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { urlText } from '../links/link.js';
import { carrierOf } from '../scope.js';
import { endClaims, startClaims } from './claimed-names.js';

/**
 * Where and how a form is sent.
 *
 * @example
 * const search: FormOptions = { action: '/find', method: 'get' };
 */
export interface FormOptions {
  /** Default: the current page. */
  readonly action?: string | URL | undefined;
  /** Default: `'post'`, as multipart, so that uploads work. */
  readonly method?: 'get' | 'post' | 'GET' | 'POST' | undefined;
  /** The frame or window for the answer. */
  readonly target?: string | undefined;
  /** More attributes for the `form` element. */
  readonly attributes?: Attributes | undefined;
}

export function hiddenFields(pairs: readonly Pair[]): Html[] {
  return pairs.map(([name, value]) => html`<input type="hidden" name=${name} value=${value}>`);
}

function methodOf(method = 'post'): 'get' | 'post' {
  return checkChoice("A form's method", method.toLowerCase(), ['get', 'post']);
}

/**
 * The context as hidden fields, for the end of a `form` element that you write yourself. Given the form's
 * action and method, it writes nothing for another site, and keeps a GET action's query.
 *
 * @example
 * html`<form method="post"><button>Go</button>${contextFields()}</form>`;
 */
export function contextFields(options: Pick<FormOptions, 'action' | 'method'> = {}): Html {
  return html`${carriedBy(urlText(options.action ?? ''), methodOf(options.method) === 'get')}`;
}

function carriedBy(action: string, isGet: boolean): Scoped {
  return scoped((rendering) => {
    const pairs = carrierOf(rendering).fields(action, isGet);
    // An unticked box sends nothing, so the action's query would answer for it.
    const claimed = endClaims(rendering);
    return hiddenFields(claimed ? pairs.filter(([name]) => isContextKey(name) || !claimed.has(name)) : pairs);
  });
}

/**
 * A form that carries the visitor's context in hidden fields.
 *
 * @example
 * form({ action: '/exams' }, datePrompt('since', { label: 'Seen since' }), submitButton('Find'));
 */
export function form(options: FormOptions, ...content: Content[]): Html {
  checkKeys('form', options, ['action', 'method', 'target', 'attributes']);
  const method = methodOf(options.method);
  const written = urlText(options.action ?? '');
  // With no action at all, the form would go to the current page.
  const action = runsScript(written) ? 'about:invalid' : written;
  const attributes = {
    class: 'lz-form',
    action: action ? scoped((rendering) => carrierOf(rendering).withoutTrusted(action)) : undefined,
    method,
    enctype: method === 'post' ? 'multipart/form-data' : undefined,
    target: options.target,
    ...options.attributes,
  };
  const start = method === 'get' ? scoped(startClaims) : undefined;
  return element('form', attributes, [start, shown(content), carriedBy(action, method === 'get')]);
}
