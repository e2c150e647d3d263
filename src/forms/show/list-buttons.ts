import type { Html } from '../../render/template.js';
import { ownButton } from '../../widgets/controls/own-button.js';
import type { Place } from '../draft/draft.js';
import type { FormList } from '../fields/form-tree.js';
import { KIT } from '../fields/sent-names.js';
import { midSentence } from '../read/error-messages.js';
import { takeFocus, type Showing } from './showing.js';

/** It has the list's id, so that a link to an empty list leads to it. */
export function addButton(list: FormList, place: Place, id: string, showing: Showing): Html | undefined {
  if (!list.buttons.add || place.draft.list(list).drafts.length >= list.maxItems) return undefined;
  const { label } = list.row;
  return ownButton({
    name: KIT.press,
    value: `add:${place.sent}${list.sent}`,
    text: showing.language.wording('addRow', { label, noun: midSentence(label) }),
    formaction: showing.formaction,
    id,
    hasFocus: takeFocus(showing),
  });
}

/** For the row at `index`, of `count`. */
export function rowButtons(
  list: FormList,
  row: Place,
  title: string,
  index: number,
  count: number,
  showing: Showing,
): Html[] {
  const {
    language: { wording },
    formaction,
  } = showing;
  const button = (
    verb: string,
    text: string,
    key: 'removeRow' | 'moveRowUp' | 'moveRowDown',
    isDisabled = false,
  ): Html => {
    const value = `${verb}:${row.sent.slice(0, -1)}`;
    return ownButton({
      name: KIT.press,
      value,
      text,
      description: wording(key, { row: title }),
      formaction,
      isDisabled,
    });
  };
  const moves = list.buttons.move && count > 1;
  // Below a list of its own, a bare "Remove" would seem to be about that list's last row.
  const removal = list.row.lists.length > 0 ? wording('removeRow', { row: title }) : wording('remove');
  const removes = list.buttons.remove && (count > list.minItems || list.isOptional || list.isNullable);
  return [
    ...(moves
      ? [button('up', '↑', 'moveRowUp', index === 0), button('down', '↓', 'moveRowDown', index === count - 1)]
      : []),
    ...(removes ? [button('remove', removal, 'removeRow')] : []),
  ];
}
