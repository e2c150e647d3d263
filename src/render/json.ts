import { Gap } from './plan.js';
import { textOf } from './values.js';

const JSON_SCRIPT =
  /^<script\s[^>]*?(?<=\s)type\s*=\s*["']?([\w.+/-]*[/+]json|importmap|speculationrules)\b[^>]*>/i;
const PUNCTUATION = /^[\s,:[\]{}]*$/;

/** The kind of gap that follows `markup`, if that ends inside a `script` element that holds JSON. */
export function jsonGap(markup: string): Gap | undefined {
  const start = [...markup.matchAll(/<\/?script/gi)].at(-1)?.index;
  const tag = start === undefined ? undefined : JSON_SCRIPT.exec(markup.slice(start))?.[0];
  if (tag === undefined) return undefined;
  const json = markup.slice((start as number) + tag.length);
  const quotes = json.replace(/\\.|[^"]/gs, '').length;
  return quotes % 2 === 0 ? Gap.Json : Gap.JsonString;
}

/** Outside a string, text must be whole values, so that it cannot change the shape of what is around it. */
function checkJson(value: unknown): string {
  try {
    const text = textOf(value);
    if (!PUNCTUATION.test(text)) JSON.parse(`[${text}]`);
    return text;
  } catch (cause) {
    throw new TypeError('A value in a script element is not JSON. Bind JSON.stringify(value).', { cause });
  }
}

/** A value as JSON that cannot close its element. A browser decodes no entities there. */
export function jsonText(value: unknown, gap: Gap): string {
  const json = gap === Gap.Json ? checkJson(value) : JSON.stringify(textOf(value)).slice(1, -1);
  return json.replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
}
