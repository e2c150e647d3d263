import type { Attributes } from '../../render/element.js';
import type { Field, Member } from '../../schema/field.js';
import { WIDEST } from '../../widgets/controls/text-input.js';
import type { Control } from './choose-control.js';
import { htmlPattern } from './html-pattern.js';
import { DAY, wallClock } from '../../locale/time-zone.js';

const FIRST_DAY = Date.parse('0001-01-02');
const LAST_DAY = Date.parse('9999-12-30');

export const mayBeAbsent = (member: Pick<Member, 'isOptional' | 'isNullable'>): boolean =>
  member.isOptional || member.isNullable;

/** Whether leaving the field blank is an error. */
export function needsAnswer(field: Field, control: Control): boolean {
  if (mayBeAbsent(field)) return false;
  if (field.isArray) return field.minItems > 0;
  if (control === 'checkbox') return field.choices?.includes(false) === false;
  return !field.allowsEmpty && field.getDefault === undefined;
}

function widthOf({ maxLength, isInteger, minimum, maximum }: Field, control: Control): number | undefined {
  if (control === 'text' && maxLength !== undefined) return Math.min(maxLength + 1, WIDEST);
  if (control !== 'number' || !isInteger || maximum === undefined) return undefined;
  return Math.max(String(maximum).length, String(minimum ?? 0).length) + 1;
}

/** The first and last day that a date picker may offer. */
function dayBounds({ minimum, maximum }: Field, control: Control, timeZone: string): Attributes {
  const dayOf = (time: number | undefined): string | undefined =>
    time !== undefined && time > FIRST_DAY && time < LAST_DAY
      ? wallClock(new Date(time), timeZone).slice(0, 10)
      : undefined;
  const min = dayOf(minimum);
  // A date alone stands for its midnight, which is too early on a day that the minimum falls inside.
  const isTooEarly = control === 'date' && min !== undefined && dayOf(Number(minimum) - 1) === min;
  return {
    min: isTooEarly ? new Date(Date.parse(min) + DAY).toISOString().slice(0, 10) : min,
    max: dayOf(maximum),
  };
}

function attributesOf(field: Field, control: Control, timeZone: string): Attributes {
  if (control === 'date' || control === 'datetime') return dayBounds(field, control, timeZone);
  if (control === 'file') return { accept: field.accept?.join() };
  if (control === 'number') {
    // A phone's number pad may have no minus sign.
    const isPositive = (field.minimum ?? -1) >= 0;
    return { inputmode: isPositive ? (field.isInteger ? 'numeric' : 'decimal') : undefined };
  }
  if (field.isArray || !['text', 'email', 'url', 'password', 'textarea'].includes(control)) return {};
  const pattern = control === 'textarea' || field.kind !== 'text' ? undefined : htmlPattern(field.patterns);
  const limits = { minlength: field.minLength, maxlength: field.maxLength, pattern };
  if (control === 'text' && field.format === 'phone') return { ...limits, type: 'tel', autocomplete: 'tel' };
  if (control !== 'password') return limits;
  // No maxlength: a browser would cut a pasted password short, unseen.
  const isNew = (field.minLength ?? 0) > 1 || /new|confirm|repeat|again/i.test(field.name);
  return { minlength: field.minLength, pattern, autocomplete: isNew ? 'new-password' : 'current-password' };
}

/** What a field's constraints mean for its control. */
export function constraintAttributes(
  field: Field,
  control: Control,
  timeZone: string,
): { width: number | undefined; required: boolean; optional: boolean; attributes: Attributes } {
  const isNeeded = needsAnswer(field, control);
  // A field that comes filled in, and a single box, are already answered.
  const isAnswered = control === 'checkbox' || (!mayBeAbsent(field) && (field.getDefault?.() ?? '') !== '');
  return {
    width: widthOf(field, control),
    required: isNeeded && !field.parents.some(mayBeAbsent),
    optional: !isNeeded && !isAnswered,
    attributes: attributesOf(field, control, timeZone),
  };
}
