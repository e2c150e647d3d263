import type { Pair } from '../../context/variables.js';
import { LOCALE_KEY } from '../../locale/read-locale.js';
import type { Rendering } from '../../render/scope.js';
import type { Html } from '../../render/template.js';
import {
  actionForm,
  selectHeading,
  type ActionForm,
  type Selecting,
} from '../../widgets/data-table/selection.js';
import { localeOf, say } from '../../widgets/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import { selectionNames } from '../url/read-selection.js';
import { allRefusals } from '../url/read-url.js';
import { linkTo } from '../url/write-url.js';
import type { TablePage } from './table-page.js';

/** The parts of a table that select rows. */
export interface Actions extends Selecting {
  readonly heading: Html;
  readonly form: Html;
}

/** Undefined if there is nothing to act on, or nothing to do. */
export function actions(rendering: Rendering, { table, state, loaded }: TablePage): Actions | undefined {
  const { rows, count, moreThan } = loaded;
  if (table.actions.length === 0 || rows.length === 0) return undefined;
  const names = selectionNames(table);
  const formId = uniqueId(rendering, names.key);
  const here = (selects: Selecting['ticks']): string =>
    linkTo(table, state, { page: loaded.page, cursor: state.cursor, selects });

  // With a filter left out, "all that match" would be more rows than the visitor meant.
  const canSelectAll = table.offersAll && allRefusals(state).length === 0;
  const exact = moreThan === undefined ? count : undefined;
  const all = canSelectAll && state.selects === 'all' ? exact : undefined;
  const ticks = all === undefined ? state.selects && 'page' : 'all';
  function other(): ActionForm['other'] {
    if (ticks === 'all') return { text: say('selectNoneLabel'), url: here(undefined) };
    if (ticks === undefined || !canSelectAll) return undefined;
    if (moreThan !== undefined) return { text: say('selectCountAll'), url: here('all') };
    return exact !== undefined && exact > rows.length
      ? { text: say('selectMatching', { count: exact }), url: here('all') }
      : undefined;
  }

  const { tag } = localeOf(rendering);
  const hidden: Pair[] = tag === 'en' ? [] : [[LOCALE_KEY, tag]];
  if (all !== undefined) hidden.push([names.all, String(all)]);
  return {
    formId,
    ticks,
    heading: selectHeading(here(ticks ? undefined : 'page'), ticks !== undefined),
    form: actionForm({
      id: formId,
      url: here(undefined),
      name: names.action,
      actions: table.actions,
      subject: all === undefined ? say('selectedRows') : say('selectedMatching', { count: all }),
      hidden,
      other: other(),
    }),
  };
}
