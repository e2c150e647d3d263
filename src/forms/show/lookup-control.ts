import { inLanguage } from '../../locale/translated.js';
import type { Content } from '../../render/template.js';
import { flatten } from '../../schema/choices.js';
import type { ControlOptions } from '../../widgets/controls/field.js';
import { finder } from '../../widgets/controls/finder.js';
import { hiddenFields } from '../../widgets/controls/form.js';
import { ownButton } from '../../widgets/controls/own-button.js';
import { oneLine, type Entry } from '../draft/entry.js';
import type { FormField } from '../fields/form-field.js';
import { MATCHES_SHOWN } from '../fields/lookup.js';
import { about, KIT } from '../fields/sent-names.js';
import { including, matchChoices } from './field-choices.js';
import type { Offer } from './offers.js';
import type { Showing } from './showing.js';

/** A long lookup. One chosen value stands in the box as its label; several are ticked boxes below it. */
export function showFinder(
  field: FormField,
  name: string,
  { texts, search }: Entry,
  options: ControlOptions,
  offer: Offer,
  { language: { locale, wording }, formaction }: Showing,
): Content {
  const { label, isArray: multiple } = field;
  const [chosen = ''] = multiple ? [] : texts;
  const own = oneLine(inLanguage(offer.labels.get(chosen) ?? chosen, locale.tag)) || oneLine(chosen);
  const { text = own, answered = own, matches } = search ?? {};
  const hasChoices = multiple || Boolean(matches?.length);
  const found = matchChoices(matches?.slice(0, MATCHES_SHOWN) ?? [], locale.tag);
  let note: string | undefined;
  if (matches?.length === 0 && !options.error) note = wording('matchesNone');
  if (matches && matches.length > MATCHES_SHOWN) note = wording('matchesMore');
  const button = { name: KIT.press, value: `find:${name}`, formaction, text: wording('find') };
  return [
    finder(name, {
      ...options,
      box: { name: about(KIT.find, name), text },
      button: ownButton({ ...button, description: wording('findFor', { label }) }),
      multiple,
      choices: hasChoices ? flatten(including(found, texts, offer)) : [],
      value: texts,
      legend: wording('matchesFor', { label }),
      note,
    }),
    hiddenFields(answered === '' ? [] : [[about(KIT.found, name), answered]]),
    hiddenFields(hasChoices || chosen === '' ? [] : [[name, chosen]]),
  ];
}
