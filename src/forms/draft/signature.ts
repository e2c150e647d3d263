// Telling whether a visitor left a control alone, whatever a browser does to its value on the way.
import { PARTS } from '../../locale/read-prompt.js';
import { isChosen, withLineFeeds, type FormField } from '../fields/form-field.js';
import { isTicked, oneLine, type Entry } from './entry.js';

/** Text once it has been through a page and back. HTML has no NUL, lone surrogate or carriage return. */
export function asSent(text: string): string {
  return withLineFeeds(text).replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/** A menu writes 7 as 07, and has no seconds unless there are some. */
function partText(part: string, text = ''): string {
  const plain = oneLine(asSent(text)).replace(/^0+(?=\d+$)/, '');
  return part === 'second' && plain === '0' ? '' : plain;
}

/** The same for an entry that is shown as for what a browser then sends, and different after any edit. */
export function signature(field: FormField, entry: Entry): string {
  const { texts, typed, files = [], search } = entry;
  // Neither is ever shown, and no text has a NUL.
  if (files.length > 0 || search !== undefined) return '\0';
  if (field.control === 'checkbox') return isTicked(entry) ? 'on' : '';
  if (typed) {
    const parts = ['whole' as const, ...PARTS.datetime].map((part) => partText(part, typed[part]));
    return parts.join('\n').trimEnd();
  }
  const sent = texts.map(asSent);
  if (field.isArray && isChosen(field)) return [...new Set(sent)].filter(Boolean).sort().join('\0');
  // A server takes a leading U+FEFF for a byte order mark.
  return sent.join(field.control === 'hidden' ? '\0' : '\n').replace(/^\ufeff+/, '');
}

/** A 64-bit hash. It needs no secret: to forge one is only to claim to have seen another value. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x85ebca6b);
    low ^= low >>> 13;
    high = Math.imul((high + unit) ^ low, 0xc2b2ae35);
    high ^= high >>> 16;
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/** The name counts too, so that a page from before a change to the schema cannot pass for one from after it. */
export function digestOf(field: FormField, entry: Entry): string {
  return digest(`${field.sent}\0${signature(field, entry)}`);
}

export function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
}
