import type { Typed } from '../../locale/read-prompt.js';
import type { Part } from '../../locale/read-time.js';
import { element, type Attributes } from '../../render/element.js';
import type { Rendering } from '../../render/scope.js';
import { html, type Content, type Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import { wordingOf } from '../scope.js';
import type { Choice } from './choices.js';
import { fieldset, withAttributes, withoutFocus, type ControlOptions } from './field.js';
import { optionList } from './select.js';

/** What a prompt shows. When it has an error, `faults` are the parts to mark; without any, all are. */
export interface PromptState {
  readonly typed: Typed;
  readonly faults?: readonly Part[] | undefined;
}

/** One prompt in one render. */
export interface Prompt extends PromptState {
  readonly name: string;
  readonly id: string;
  readonly options: ControlOptions;
  readonly rendering: Rendering;
  /** The parts that have been made so far. */
  readonly made: string[];
}

/** A fieldset with a prompt's parts in a row. */
export function prompt(
  name: string,
  options: ControlOptions,
  state: PromptState,
  parts: (prompt: Prompt) => Content,
): Html {
  return fieldset(
    name,
    options,
    (id, rendering) =>
      html`<div class="lz-parts">${parts({ ...state, name, id, options, rendering, made: [] })}</div>`,
  );
}

/** HTML allows `min` and `max` on a date picker, but not on a text field or a menu. */
export function withBoundsIfPicker(attributes: Attributes): Attributes {
  const isBounded = (attributes.min ?? attributes.max) !== undefined;
  const isPicker = (attributes.type ?? 'text') !== 'text';
  return isBounded && !isPicker ? { ...attributes, min: undefined, max: undefined } : attributes;
}

/** One labelled part of a prompt: a menu if it has `items`, or else an input. */
export function promptPart(prompt: Prompt, part: Part | 'date', own: Attributes, items?: Content): Html {
  const { options, faults } = prompt;
  const id = `${prompt.id}-${part}`;
  const isAtFault = !faults?.length || faults.includes(part === 'date' ? 'day' : part);
  const isInvalid = Boolean(options.error) && isAtFault;
  const attributes = withAttributes(
    {
      id,
      name: `${prompt.name}-${part}`,
      class: 'lz-input',
      ...own,
      required: part !== 'second' && options.required,
      disabled: options.disabled,
      'aria-describedby': isInvalid ? `${prompt.id}-error` : undefined,
      'aria-invalid': isInvalid || undefined,
    },
    prompt.made.push(part) === 1 ? options.attributes : withoutFocus(options.attributes),
  );
  // A browser fills in a birthday part by part.
  const filled =
    attributes.autocomplete === 'bday' && part !== 'date'
      ? { ...attributes, autocomplete: `bday-${part}` }
      : attributes;
  return html`<div><label for=${id}>${wordingOf(prompt.rendering)(part)}</label>${element(items ? 'select' : 'input', withBoundsIfPicker(filled), items)}</div>`;
}

/** A part that is a menu of numbers. What was typed is added in its place if the menu lacks it. */
export function numberMenu(prompt: Prompt, part: Part, numbers: readonly number[], digits = 1): Html {
  const typed = prompt.typed[part]?.trim() ?? '';
  const isNumber = /^\d{1,4}$/.test(typed);
  const isDescending = (numbers[0] ?? 0) > (numbers[1] ?? Infinity);
  const all =
    isNumber && !numbers.includes(Number(typed))
      ? [...numbers, Number(typed)].sort((a, b) => (isDescending ? b - a : a - b))
      : numbers;
  const write = (number: number): string =>
    String(number).padStart(part === 'year' ? typed.length : digits, '0');
  const choices = all.map((number): Choice => ({ value: write(number) }));
  return promptPart(
    prompt,
    part,
    {},
    optionList([{ value: '' }, ...choices], [isNumber ? write(Number(typed)) : typed]),
  );
}

/** The whole numbers from `first` to `last`, either way round. */
export function range(first: number, last: number, step = 1): number[] {
  const length = Math.floor(Math.abs(last - first) / step) + 1;
  return new Array<number>(length)
    .fill(first)
    .map((_, index) => first + Math.sign(last - first) * index * step);
}

export function checkRange(what: string, value: unknown, min: number, max: number): void {
  const isInRange = (end: unknown): boolean =>
    Number.isInteger(end) && Number(end) >= min && Number(end) <= max;
  if (Array.isArray(value) && value.length === 2 && value.every(isInRange)) return;
  const given = Array.isArray(value) ? `[${value.join(', ')}]` : describe(value);
  throw new RangeError(
    `${what} cannot be ${given}. Use [first, last], with whole numbers from ${min} to ${max}.`,
  );
}
