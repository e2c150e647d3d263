import { html, type Html } from '../render/template.js';
import { formatBytes } from '../widgets/display/formats.js';
import { say } from '../widgets/scope.js';
import type { Cell } from '../widgets/table/table-template.js';
import { table } from '../widgets/table/table.js';
import type { Visit } from './request/visit.js';
import { isSecret, MASK, maskUrl } from './secrets.js';

function shown(name: string, value: FormDataEntryValue): Cell {
  if (typeof value !== 'string') return html`${value.name} (${value.type}, ${formatBytes(value.size)})`;
  if (isSecret(name)) return MASK;
  // A referrer, or an address to go back to, may have secrets in its own query.
  return maskUrl(value);
}

/**
 * A request's parameters and headers, for debugging. Cookies, credentials and values under names such as
 * `password` or `token` are masked.
 *
 * @example
 * script((visit) => page({ title: 'This request' }, requestTable(visit)));
 */
export function requestTable({ request, params }: Pick<Visit, 'request' | 'params'>): Html {
  return table({
    // The query is in the rows, less any trusted key that the visitor put there.
    caption: `${request.method} ${request.url.replace(/\?.*/, '')}`,
    header: [say('requestPart'), say('requestName'), say('requestValue')],
    rows: [
      ...[...params].map(([name, value]): Cell[] => [say('requestParameter'), name, shown(name, value)]),
      ...[...request.headers].map(([name, value]): Cell[] => [
        say('requestHeader'),
        name,
        shown(name, value),
      ]),
    ],
    align: 'start',
  });
}
