import type { Label as Words } from '../locale/translated.js';
import { checkKeys, describe } from './check-options.js';
import { isChoiceValue, type ChoiceValue } from './field.js';

/** One thing to choose. This floor knows nothing of markup, so `Label` stands for whatever names it. */
export interface Labelled<Label> {
  readonly value: ChoiceValue;
  readonly label?: Label | Words | undefined;
  readonly hint?: Label | Words | undefined;
  readonly disabled?: boolean | undefined;
}

type Item<Label> = ChoiceValue | Labelled<Label> | { readonly label: Words; readonly choices: Offer<Label> };
type Offer<Label> =
  readonly Item<Label>[] | ReadonlyMap<ChoiceValue, Label> | Readonly<Record<string, Words>>;

/** A choice, or some under a heading. */
export type Listed<Label> =
  Labelled<Label> | { readonly label: Words; readonly choices: readonly Labelled<Label>[] };

function listed<Label>(owner: string, item: Item<Label>): Listed<Label> {
  if (isChoiceValue(item)) return { value: item };
  const isGroup = 'choices' in Object(item);
  checkKeys(
    `A choice of ${owner}`,
    item,
    isGroup ? ['label', 'choices'] : ['value', 'label', 'hint', 'disabled'],
  );
  if ('choices' in item) return { label: item.label, choices: flatten(listChoices(owner, item.choices)) };
  if (isChoiceValue(item.value)) return item;
  throw new TypeError(
    `A choice of ${owner} has ${describe(item.value)} as its value. Use text, a number or a boolean.`,
  );
}

/** Choices in any of their forms, as one checked list. */
export function listChoices<Label>(owner: string, choices: Offer<Label>): Listed<Label>[] {
  if (Array.isArray(choices)) return (choices as readonly Item<Label>[]).map((item) => listed(owner, item));
  if (choices instanceof Map)
    return [...(choices as ReadonlyMap<ChoiceValue, Label>)].map(([value, label]) => ({ value, label }));
  if (Object.prototype.toString.call(choices) === '[object Object]')
    return Object.entries(choices as Record<string, Words>).map(([value, label]) => ({ value, label }));
  throw new TypeError(
    `The choices of ${owner} cannot be ${describe(choices)}. Pass an array, or a map of labels by value.`,
  );
}

export function flatten<Label>(list: readonly Listed<Label>[]): Labelled<Label>[] {
  return list.flatMap((item) => ('choices' in item ? item.choices : item));
}
