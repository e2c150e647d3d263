import { reflectedAttributeName } from '@lit-labs/ssr/lib/reflected-attributes.js';
import { noChange } from 'lit-html';
import type { AttributePartInfo } from 'lit-html/directive.js';
import { isBlank } from './values.js';

/** Attributes whose presence alone counts. */
const FLAG =
  /^(async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|ismap|loop|multiple|muted|open|readonly|required|reversed|selected)$/;
/** Properties that change what a built-in element shows or sends. */
const VISIBLE =
  /^(value(As\w+)?|default[A-Z]\w+|selectedIndex|text(Content)?|(inner|outer)(HTML|Text)|htmlFor|open|inert|role|aria[A-Z]\w+)$/;

/**
 * What to give lit for `.name=${value}` in an ordinary template. lit writes any value as text, and counts on
 * hydration to mend `checked="false"` or an empty `textarea`. These pages are never hydrated.
 */
export function propertyValue({ tagName, name, strings }: AttributePartInfo, value: unknown): unknown {
  const attribute = reflectedAttributeName(tagName, name);
  if (attribute === undefined) {
    if (tagName.includes('-') || !VISIBLE.test(name)) return value;
    throw new TypeError(
      `Server-only templates can't bind to properties such as .${name} of <${tagName.toLowerCase()}>. Bind an attribute or the element's content.`,
    );
  }
  // One of several values in a property is only a part of its text.
  if (strings !== undefined) return value;
  return isBlank(value) || (FLAG.test(attribute) && !value) ? noChange : value;
}
