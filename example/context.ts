import type { SelectQueryBuilder } from 'kysely';
import { contextLink, html, link, withScope, type Content, type Html, type PageOptions } from 'lozenge';
import * as z from 'zod';
import type { Database, Tables } from './database/tables.js';
import { sitePage } from './site.js';

/** What follows the visitor: a species to look at, and how much to show of each report. */
const contextSchema = z.object({
  subject: z.string().optional(),
  view: z.enum(['brief', 'full']).default('brief'),
});

export type Context = z.output<typeof contextSchema>;

/** The options of every script. */
export const site = { context: contextSchema, page: sitePage, linkTheme: true };

export function reportsIn(db: Database, { subject }: Context): SelectQueryBuilder<Tables, 'reports', object> {
  const reports = db.selectFrom('reports');
  return subject === undefined ? reports : reports.where('species', '=', subject);
}

/** Built once. Its links change one variable each, and the kit adds the other. */
export const contextBar = withScope(({ context }) => {
  const species = context?.subject
    ? html`<b>${context.subject}</b> (${contextLink('show all species', { subject: null })})`
    : html`<b>all species</b> (${link('choose one', '/species')})`;
  const view =
    context?.view === 'full'
      ? html`<b>full</b> (${contextLink('show less', { view: 'brief' })})`
      : html`<b>brief</b> (${contextLink('show more', { view: 'full' })})`;
  return html`<p>Subject: ${species} · View: ${view}</p>`;
});

/** A page whose content depends on the context, and that says so. */
export function contextPage(options: PageOptions, ...content: Content[]): Html {
  return sitePage({ above: contextBar, ...options }, ...content);
}
