// A data table written from widgets, with no gateway.
import { defineTable, notice, type DataTable, type TableColumn } from 'lozenge';
import { kyselySource } from 'lozenge/kysely';
import { notFound, redirect, script, type Script } from 'lozenge/server';
import { reportUrl, stateUrl } from '../addresses.js';
import { contextPage, reportsIn, site, type Context } from '../context.js';
import type { Database } from '../database/tables.js';
import { storedReportSchema, type Report } from '../records.js';
import { reportTables } from '../report-table.js';
import { amongStates, stateOf } from './places.js';

const number: TableColumn<Report> = {
  key: 'id',
  label: 'Report',
  link: ({ id }) => reportUrl(id),
  filter: false,
};

function tableFor(view: Context['view']): DataTable<Report, number, Report['status']> {
  const { columns, ...options } = reportTables[view];
  return defineTable(storedReportSchema, {
    ...options,
    columns: columns.with(0, number),
    downloads: ['csv', 'xlsx', 'json'],
    actions: { Reviewed: 'Mark as reviewed', Open: 'Reopen' },
  });
}

const tables = { brief: tableFor('brief'), full: tableFor('full') };

/** Answers all three things that the table asks of its page: a view, a download and a bulk action. */
export const airportPage = (db: Database): Script =>
  script(site, async ({ method, url, body, context }) => {
    const airport = url.searchParams.get('name') ?? '';
    const state = await stateOf(db, 'airport', airport);
    if (state === undefined) return notFound();

    const reports = tables[context.view];
    const selection = method === 'POST' ? reports.parseSelection(body) : undefined;
    if (selection?.success) {
      const { action, keys } = selection.data;
      await db.updateTable('reports').set({ status: action }).where('id', 'in', keys).execute();
      return redirect(url);
    }
    const source = kyselySource(reportsIn(db, context).selectAll().where('airport', '=', airport));
    if (reports.wantsDownload(url)) return reports.download(source, url);
    return contextPage(
      { ...amongStates(airport, { label: state, url: stateUrl(state) }), layout: 'wide' },
      selection && notice(selection.errors.selected, { kind: 'warning' }),
      await reports.view(source, url),
    );
  });
