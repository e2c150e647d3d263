import type { Label } from '../../locale/translated.js';
import type { Content } from '../../render/template.js';
import type { ChoiceValue } from '../../schema/field.js';

/** One thing to choose. */
export interface Choice {
  readonly value: ChoiceValue;
  /** Default: the value. In a menu it must be text, or text by language. */
  readonly label?: Content;
  /** Help, shown under a radio button or a box. */
  readonly hint?: Content;
  /** Default: `false`. */
  readonly disabled?: boolean | undefined;
}

/** Choices under a heading. */
export interface ChoiceGroup {
  readonly label: Label;
  readonly choices: Choices;
}

/**
 * What a visitor can choose from: a list of values, of `{ value, label, hint, disabled }` and of
 * `{ label, choices }` groups, or a map or record of labels by value.
 *
 * @example
 * const sizes: Choices = ['Small', { value: 'L', label: 'Large' }];
 * const states: Choices = { OH: 'Ohio', TX: 'Texas' };
 */
export type Choices =
  | readonly (ChoiceValue | Choice | ChoiceGroup)[]
  | ReadonlyMap<ChoiceValue, Content>
  | Readonly<Record<string, Label>>;

/** What is chosen: a value, several, or none. Values are compared as text, so `7` chooses `'7'`. */
export type Chosen = ChoiceValue | readonly ChoiceValue[] | null | undefined;

export function chosenTexts(chosen: Chosen): string[] {
  return [chosen ?? []].flat().map(String);
}
