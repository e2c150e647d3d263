import type { Scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { href } from '../links/link.js';
import { say } from '../scope.js';

/** A filter or a sort key in words, with the link that removes it. */
export interface Clause {
  readonly text: Scoped;
  readonly url: string;
}

export interface Sentence {
  readonly count: Scoped;
  /** Counts every row, if counting stopped early. */
  readonly countUrl: string | undefined;
  readonly filters: readonly Clause[];
  readonly sort: readonly Clause[];
}

function chip({ text, url }: Clause): Html {
  return html`<a class="lz-chip" href=${href(url)} rel="nofollow" aria-label="${say('summaryRemove')} ${text}">${text}</a>`;
}

function clauses(list: readonly Clause[], first: Scoped, next: Scoped): Content {
  return list.map((clause, index) => html` ${index === 0 ? first : next} ${chip(clause)}`);
}

/** One sentence that says which rows these are. */
export function sentence({ count, countUrl, filters, sort }: Sentence): Html {
  const where = clauses(filters, say('summaryWhere'), say('summaryAnd'));
  const order = clauses(sort, say('summarySorted'), say('summaryThen'));
  const all =
    countUrl === undefined
      ? nothing
      : html` (<a href=${href(countUrl)} rel="nofollow">${say('rowsCountAll')}</a>)`;
  return html`<p class="lz-summary" dir="auto"><strong>${count}</strong>${all}${where}${order}</p>`;
}
