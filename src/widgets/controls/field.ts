import type { Attributes } from '../../render/element.js';
import type { Rendering } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { labelFromKey } from '../../schema/label.js';
import { checkKeys, checkName } from '../../schema/check-options.js';
import { deferred, say } from '../scope.js';
import { uniqueId } from '../unique-ids.js';
import { claimName } from './claimed-names.js';

/**
 * What every control takes.
 *
 * @example
 * const options: ControlOptions = { label: 'Title', hint: 'As on the cover', attributes: { autofocus: true } };
 */
export interface ControlOptions {
  /** Default: made from the name. */
  readonly label?: Content;
  /** Help, shown under the label. */
  readonly hint?: Content;
  /** What is wrong with the value. It marks the control as invalid. */
  readonly error?: Content;
  /** Adds "(optional)" to the label. Default: `false`. */
  readonly optional?: boolean | undefined;
  /** Default: `false`. */
  readonly required?: boolean | undefined;
  /** A browser sends nothing for a disabled control. Default: `false`. */
  readonly disabled?: boolean | undefined;
  /** Default: made from the name, and unique in the page. */
  readonly id?: string | undefined;
  /** More attributes for the control, or for each control of a group. A `class` is added to the kit's. */
  readonly attributes?: Attributes | undefined;
}

const COMMON_KEYS = ['label', 'hint', 'error', 'optional', 'required', 'disabled', 'id', 'attributes'];
const optionalMark = html` <span class="lz-optional">${say('optional')}</span>`;
const errorPrefix = html`<span class="lz-hidden">${say('errorPrefix')} </span>`;

/** Throws unless a control was called with a name, and with the common options or its `own`. */
export function checkControl(owner: string, name: unknown, options: unknown, own: readonly string[]): void {
  checkName(owner, name);
  checkKeys(owner, options, own.concat(COMMON_KEYS));
}

/** The kit's attributes, then the user's, which win. Classes add up. */
export function withAttributes(own: Attributes, extra: Attributes | undefined): Attributes {
  if (extra === undefined) return own;
  const classes =
    own.class && extra.class ? `${own.class as string} ${extra.class as string}` : (own.class ?? extra.class);
  return Object.assign({}, own, extra, { id: own.id ?? extra.id, class: classes });
}

/** For all but the first control of a group. */
export function withoutFocus(attributes: Attributes | undefined): Attributes | undefined {
  return attributes?.autofocus ? { ...attributes, autofocus: undefined } : attributes;
}

export function idOf(rendering: Rendering, name: string, { id, attributes }: ControlOptions): string {
  claimName(rendering, name);
  return id ?? (typeof attributes?.id === 'string' ? attributes.id : uniqueId(rendering, name));
}

export function labelOf(name: string, { label, optional }: ControlOptions): Content {
  const text = label ?? labelFromKey(name);
  return optional ? [text, optionalMark] : text;
}

export function notes(id: string, { hint, error }: ControlOptions): Content {
  return [
    hint ? html`<div class="lz-hint" id="${id}-hint">${hint}</div>` : nothing,
    error ? html`<div class="lz-error" id="${id}-error">${errorPrefix}${error}</div>` : nothing,
  ];
}

export function noteIds(id: string, { hint, error }: ControlOptions): string | undefined {
  if (hint) return error ? `${id}-hint ${id}-error` : `${id}-hint`;
  return error ? `${id}-error` : undefined;
}

/** The attributes of a control that stands alone: its `own`, and those that tie it to its label and notes. */
export function tied(id: string, name: string, options: ControlOptions, own: Attributes): Attributes {
  const attributes = {
    id,
    name,
    ...own,
    required: options.required,
    disabled: options.disabled,
    'aria-describedby': noteIds(id, options),
    'aria-invalid': options.error ? true : undefined,
  };
  return withAttributes(attributes, options.attributes);
}

type Build = (id: string, rendering: Rendering) => Content;

/** A label, hint and error above one control. */
export function field(name: string, options: ControlOptions, control: Build): Html {
  return deferred((rendering) => {
    const id = idOf(rendering, name, options);
    return html`<div class="lz-field">
      <label class="lz-label" for=${id}>${labelOf(name, options)}</label>${notes(id, options)}
      ${control(id, rendering)}
    </div>`;
  });
}

/** A legend, hint and error above several controls. */
export function fieldset(name: string, options: ControlOptions, controls: Build, kind = 'lz-field'): Html {
  return deferred((rendering) => {
    const id = idOf(rendering, name, options);
    return html`<fieldset class=${kind} aria-describedby=${noteIds(id, options) ?? nothing}>
      <legend class="lz-label">${labelOf(name, options)}</legend>${notes(id, options)}
      ${controls(id, rendering)}
    </fieldset>`;
  });
}
