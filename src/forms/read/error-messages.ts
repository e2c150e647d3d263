import type { Phrase } from '../../locale/messages.js';
import { inLanguage, type Label } from '../../locale/translated.js';
import { isChosen, type FormField } from '../fields/form-field.js';

const DETERMINER = /^(a|an|the|your|my|our|their|his|her|its|this|any|some|other) /i;
/** Questions, commands and phrases such as "Seen since" or "Reported by" cannot follow "Enter a". */
const NOT_A_NOUN =
  /[?:.!]$|^(who|what|when|where|why|which|how|is|are|has|have|do|does|enter|choose|select|confirm|repeat|tell|describe)\b|(^| )(at|by|for|from|in|on|since|to|until|with|again|seen|born|due|\w{2,}[^e\W]ed)$/i;
const UNCOUNTED = /([^isu]s|^(text|information|feedback|content|damage|data|people))$/i;
const VOWEL_SOUND = /^([aeio](?!u|ne\b)|au|u(?!ni|s[ae]|ti|r[il])|hour|hon)/i;
/** An acronym is spelled out, and "eff", "aitch" and others start with a vowel. */
const VOWEL_LETTER = /^[AEFHILMNORSX]/;

const ACRONYM = /^\p{Lu}[\p{Lu}\d]/u;

/** A label as it stands in the middle of an English sentence. */
export function midSentence(label: Label): string {
  const text = inLanguage(label, 'en');
  return ACRONYM.test(text) ? text : text.replace(/^./u, (first) => first.toLowerCase());
}

/** A field's label as the object of an English "Enter": "a title", "an email address", "your name". */
function englishNoun(field: FormField): string {
  const { kind } = field;
  const label = inLanguage(field.label, 'en');
  const isDay = kind === 'date' || kind === 'instant' || kind === 'datetime';
  if (isDay && !/\b(date|time)\b|day\b|deadline/i.test(label)) return `a date for “${label}”`;
  if (NOT_A_NOUN.test(label) || label.split(' ').length > 5)
    return `${isChosen(field) ? 'an option' : 'an answer'} for “${label}”`;
  const isAcronym = ACRONYM.test(label);
  const noun = midSentence(label);
  const head = noun.replace(/ (of|in|for|per|\().*/, '');
  if (DETERMINER.test(noun) || UNCOUNTED.test(head)) return noun;
  return `${(isAcronym ? VOWEL_LETTER : VOWEL_SOUND).test(noun) ? 'an' : 'a'} ${noun}`;
}

/** What to say about a field that was left blank. */
export function missingPhrase(field: FormField): Phrase {
  if (field.control === 'checkbox') return { key: 'tickBox' };
  if (field.control === 'file') return { key: 'chooseFile' };
  if (field.control === 'hidden') return { key: 'valueInvalid' };
  if (field.isArray)
    return { key: isChosen(field) ? 'selectSome' : 'itemsTooFew', values: { count: field.minItems } };
  return { key: isChosen(field) ? 'selectValue' : 'enterValue', values: { noun: englishNoun(field) } };
}
