import { contextPairs, isContextKey, PREFIX, type Context } from '../../context/variables.js';
import type { Content, Html } from '../../render/template.js';
import { link } from './link.js';
import { carrierOf, deferred } from '../scope.js';

/**
 * A link to the current page, with its query, that changes some context variables. A blank value drops one.
 *
 * @example
 * render(contextLink('More', { view: 'full' }), { url: '/exams?sort=date', context: { subject: 7 } });
 * // → '<a href="?sort=date&amp;cx_view=full&amp;cx_subject=7">More</a>'
 */
export function contextLink(label: Content, changes: Context): Html {
  const values = new Map(contextPairs(changes));
  const changed = Object.keys(changes).map((name) => [PREFIX + name, values.get(PREFIX + name) ?? '']);
  return deferred((rendering) => {
    const kept = [...carrierOf(rendering).page.searchParams].filter(([key]) => !isContextKey(key));
    return link(label, `?${new URLSearchParams([...kept, ...changed]).toString()}`);
  });
}
