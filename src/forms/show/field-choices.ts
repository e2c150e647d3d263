import { inLanguage, type Label } from '../../locale/translated.js';
import type { Content } from '../../render/template.js';
import { flatten, type Labelled, type Listed } from '../../schema/choices.js';
import { say } from '../../widgets/scope.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import { withLineFeeds, type FormField } from '../fields/form-field.js';
import type { Matches } from '../fields/lookup.js';
import type { Offer } from './offers.js';

const NONE = { value: '', label: say('answerNone') };

export const mayBeBlank = (field: FormField): boolean =>
  mayBeAbsent(field) || field.parents.some(mayBeAbsent);

/** A lookup's matches as choices. Those that share a label show their values too. */
export function matchChoices(matches: Matches, tag: string): Labelled<Label>[] {
  const labels = matches.map(({ label }) => inLanguage(label, tag));
  return matches.map(({ value }, index) => {
    const label = labels[index] as string;
    const isShared = labels.indexOf(label) !== labels.lastIndexOf(label);
    return { value: String(value), label: isShared ? `${label} (${value})` : label };
  });
}

/** Choices among which `texts` all stand, since a browser sends nothing for one that is missing or disabled. */
export function including(
  list: readonly Listed<Content>[],
  texts: readonly string[],
  offer?: Offer,
): Listed<Content>[] {
  const wanted = new Set(texts.map(withLineFeeds));
  const known = new Set(flatten(list).map(({ value }) => withLineFeeds(String(value))));
  const enabled = (choice: Labelled<Content>): Labelled<Content> =>
    choice.disabled && wanted.has(String(choice.value)) ? { ...choice, disabled: false } : choice;
  const others = [...new Set(texts)].filter((text) => text !== '' && !known.has(withLineFeeds(text)));
  return [
    ...list.map((item) =>
      'choices' in item ? { ...item, choices: item.choices.map(enabled) } : enabled(item),
    ),
    ...others.map((value) => ({ value, label: offer?.labels.get(value) })),
  ];
}

/** What a menu or a group offers, and which of its values are chosen. */
export function choicesOf(
  field: FormField,
  texts: readonly string[],
  offer: Offer | undefined,
  tag: string,
): { choices: readonly Listed<Content>[]; value: string[] } {
  const { offered } = field;
  const list = offer?.menu ? matchChoices(offer.menu, tag) : (field.list ?? []);
  const value = texts.map((text) => String(offered?.get(text) ?? text));
  const choices = texts.every((text) => text === '' || offered?.has(text))
    ? list
    : including(list, value, offer);
  // A radio button cannot be unticked, so taking an answer back needs a choice of its own.
  const needsNone =
    field.control === 'radios' &&
    mayBeBlank(field) &&
    !list.some((each) => 'value' in each && each.value === '');
  return { choices: needsNone ? [...choices, NONE] : choices, value };
}
