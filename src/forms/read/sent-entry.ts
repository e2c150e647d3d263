import { PARTS } from '../../locale/read-prompt.js';
import { oneLine, type Entry } from '../draft/entry.js';
import { isPrompt } from '../fields/choose-control.js';
import { withLineFeeds, type FormField } from '../fields/form-field.js';
import { about, KIT, sendable } from '../fields/sent-names.js';
import { typedIn, type Params } from './parse-prompt.js';

/** A submission by name. `FormData` would search all of it for each field. */
export class Sent extends Map<string, FormDataEntryValue[]> {
  constructor(params: Params) {
    super();
    for (const [name, value] of params) {
      const values = this.get(name);
      if (values) values.push(value);
      else this.set(name, [value]);
    }
  }

  text(name: string): string | undefined {
    const value = this.get(name)?.[0];
    return typeof value === 'string' ? value : undefined;
  }
}

/** Whether a browser sends nothing at all for a control that is blank. */
export function isSilentWhenBlank({ control, isArray }: FormField): boolean {
  return control === 'checkbox' || control === 'radios' || (isArray && control !== 'textarea');
}

function isSent({ control }: FormField, name: string, sent: Sent): boolean {
  if (sent.has(name)) return true;
  return isPrompt(control)
    ? PARTS[control].some((part) => sent.has(`${name}-${part}`))
    : sent.has(about(KIT.find, name));
}

/** A lookup's box counts only while its text has not led to a choice, or if its Find was pressed. */
function withSearch(field: FormField, entry: Entry, text: string, answered: string, isAsked: boolean): Entry {
  const isNew = oneLine(text) !== answered;
  const texts = isNew && !field.isArray ? [] : entry.texts;
  const isOpen = oneLine(text) !== '' && (isNew || (!field.isArray && !texts[0]));
  return { ...entry, texts, search: isOpen || isAsked ? { text, answered } : undefined };
}

/** What a browser sent for a field of the row whose names start with `prefix`. */
export function sentEntry(field: FormField, prefix: string, sent: Sent): Entry {
  const { control } = field;
  let name = prefix + field.sent;
  // A program that posts one branch alone need not know that another has a field of the same name.
  if (field.isInBranch && !isSilentWhenBlank(field) && !isSent(field, name, sent))
    name = prefix + sendable(field.local);
  const facts = { exact: sent.text(about(KIT.exact, name)), isUnsent: !isSent(field, name, sent) };
  if (isPrompt(control))
    return {
      texts: [],
      typed: typedIn({ get: (key) => sent.get(key)?.[0] ?? null }, name, control),
      ...facts,
    };
  const texts: string[] = [];
  const files: File[] = [];
  for (const value of sent.get(name) ?? []) {
    if (typeof value === 'string') texts.push(control === 'password' ? value : withLineFeeds(value));
    // An untouched file input sends a file with no name and no bytes.
    else if (value.name !== '' || value.size > 0) files.push(value);
  }
  const count = field.isArray ? undefined : 1;
  const entry = { texts: texts.slice(0, count), files: files.slice(0, count), ...facts };
  const text = field.lookup && sent.text(about(KIT.find, name));
  if (text === undefined) return entry;
  const answered = sent.text(about(KIT.found, name)) ?? '';
  return withSearch(field, entry, text, answered, sent.text(KIT.press) === `find:${name}`);
}
