import type { Label } from '../../locale/translated.js';
import { element } from '../../render/element.js';
import { html, type Content, type Html } from '../../render/template.js';
import { fieldset, noteIds } from '../controls/field.js';
import { say } from '../scope.js';

const CAPTIONS = { min: 'filterFrom', max: 'filterTo', below: 'filterBelowLabel' } as const;

/** These inputs follow the visitor's own conventions yet submit one standard form, so a bookmark means the same to everyone. */
const INPUTS = {
  number: { type: 'number', step: 'any' },
  date: { type: 'date' },
  time: { type: 'time', step: 'any' },
  percent: { type: 'text', placeholder: '15%' },
};

export interface RangeEnd {
  readonly part: keyof typeof CAPTIONS;
  readonly name: string;
  readonly value: string | undefined;
  readonly isUnreadable: boolean;
}

export interface RangeFilter {
  readonly label: Label;
  readonly type: keyof typeof INPUTS;
  readonly ends: readonly [RangeEnd, ...RangeEnd[]];
  readonly error: Content;
}

/** The ends of a range. */
export function rangeFilter({ label, type, ends, error }: RangeFilter): Html {
  return fieldset(ends[0].name, { label, error }, (id) => {
    function end({ part, name, value, isUnreadable }: RangeEnd): Html {
      // An input of a special type shows nothing of a value that it cannot hold.
      const isTooFine = type === 'time' && /\.\d{4}/.test(value ?? '');
      const kind = isUnreadable
        ? { type: 'text', 'aria-invalid': true, 'aria-describedby': noteIds(id, { error }) }
        : isTooFine
          ? { type: 'text' }
          : INPUTS[type];
      return html`<label>${say(CAPTIONS[part])} ${element('input', { class: 'lz-input', name, value, ...kind })}</label>`;
    }
    return html`<div class="lz-range">${ends.map(end)}</div>`;
  });
}
