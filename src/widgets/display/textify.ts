import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { describe } from '../../schema/check-options.js';

const NOT_TEXT = ['script', 'style'];

/**
 * The text in a string of markup: tags, comments, scripts and styles go, and entities are decoded.
 *
 * @example
 * textify('<b>Fish</b> &amp; chips: a < b');
 * // → 'Fish & chips: a < b'
 */
export function textify(markup: string): string {
  if (typeof markup !== 'string') {
    throw new TypeError(
      `textify takes a string, not ${describe(markup)}. For a widget, use textify(render(widget)).`,
    );
  }
  let text = '';
  // A stack in place of recursion, since markup can nest deeper than calls can.
  const pending: DefaultTreeAdapterTypes.Node[] = [parseFragment(markup, { scriptingEnabled: false })];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if ('value' in node) text += node.value;
    else if (node.nodeName === 'br') text += '\n';
    else if ('childNodes' in node && !NOT_TEXT.includes(node.nodeName)) {
      for (const child of node.childNodes.toReversed()) pending.push(child);
    }
  }
  return text;
}
