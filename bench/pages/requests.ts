import { SEARCHED } from './strikes.js';

export type Contender = 'lozenge' | 'django' | 'datasette';

/** One page, as each contender that has it is asked for it. */
export interface Asked extends Readonly<Partial<Record<Contender, string>>> {
  readonly name: string;
  /** How many reports it shows. */
  readonly reports: number;
}

type Query = Record<string, string | number>;
const search = (query: Query): string =>
  new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)])).toString();

function list(name: string, lozenge: Query, django: Query, datasette?: Query, reports = 25): Asked {
  return {
    name,
    reports,
    lozenge: `/?${search(lozenge)}`,
    django: `/plain/auth/strike/?${search(django)}`,
    datasette: datasette && `/strikes?${search({ _size: 25, _nocol: 'state_id', ...datasette })}`,
  };
}

function searching(name: string, q: string, reports?: number): Asked {
  const tests = q
    .split(' ')
    .map((word) => SEARCHED.map((column) => `${column} like '%${word}%'`).join(' or '));
  return list(name, { q }, { q }, { _where: `(${tests.join(') and (')})` }, reports);
}

export function listPages(size: number): Asked[] {
  const middle = Math.ceil(size / 50);
  return [
    list('First page', {}, {}, {}),
    list('Newest first', { sort: '-date' }, { o: -2 }, { _sort_desc: 'date' }),
    list('Sorted by text', { sort: 'airport' }, { o: 3 }, { _sort: 'airport' }),
    list('One filter', { damage: 'Minor' }, { damage__exact: 'Minor' }, { damage: 'Minor' }),
    searching('One word', 'goose'),
    searching('Two words', 'sacramento southwest'),
    searching('No match', 'zzyzx', 0),
    // Datasette has no page numbers.
    list('Middle page', { page: middle }, { p: middle }),
  ];
}

export function gatewayPages(size: number): Asked[] {
  const id = Math.ceil(size / 2);
  return [
    { name: 'List', reports: 25, lozenge: '/strikes', django: '/edit/auth/strike/' },
    {
      name: 'List of one state',
      reports: 25,
      lozenge: '/strikes?state_id=3',
      django: '/edit/auth/strike/?state__id__exact=3',
    },
    { name: 'Record', reports: 1, lozenge: `/strikes/${id}`, django: `/read/auth/strike/${id}/change/` },
    { name: 'Edit', reports: 1, lozenge: `/strikes/${id}/edit`, django: `/edit/auth/strike/${id}/change/` },
  ];
}
