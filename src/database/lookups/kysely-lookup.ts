import type { SelectQueryBuilder } from 'kysely';
import type { Lookup } from '../../forms/fields/lookup.js';
import { localeFor } from '../../locale/locale.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import type { RowField, RowFilter, RowSource } from '../../tables/sources/row-source.js';
import { searchWords } from '../../tables/sources/search-text.js';
import { inBatches } from '../in-batches.js';
import { kyselySource } from '../rows/kysely-source.js';
import type { Select } from '../rows/borrowed-connection.js';
import { bestFirst, spellingsOf, type Match } from './best-matches.js';

/** A search ranks this many matches, and so can stop early when a word is common. */
const CANDIDATES = 500;
/** Each word is a test of every row. */
const MOST_WORDS = 12;
/** Databases limit the values that one statement may bind. */
const MOST_VALUES = 20_000;

type Source = RowSource<Record<string, unknown>>;

/** Any name will do for a query that has no type. */
type Column<Row> = (keyof Row & string) | (unknown extends Row ? string : never);

const fieldOf = (name: string, kind: RowField['kind']): RowField => ({
  name,
  path: [name],
  kind,
  isArray: false,
  isOptional: true,
});

function kindOf(value: Match['value'] | undefined): RowField['kind'] {
  return typeof value === 'number' ? 'number' : typeof value === 'bigint' ? 'bigint' : 'text';
}

function checkQuery(query: unknown): Select {
  if ((query as Partial<Select> | undefined)?.isSelectQueryBuilder === true) return query as Select;
  throw new TypeError(
    `kyselyLookup cannot take ${describe(query)}. Pass a query that has not been run, such as db.selectFrom('albums').select(['id', 'title']).`,
  );
}

/**
 * A query's rows as the choices of a form's field, however many there are. A search is blind to case and accents.
 *
 * @example
 * const albums = kyselyLookup(db.selectFrom('albums').select(['id', 'title']), { value: 'id', label: 'title' });
 * const form = Track.withChoices({ albumId: albums });
 */
export function kyselyLookup<Database, Table extends keyof Database, Row>(
  query: SelectQueryBuilder<Database, Table, Row>,
  options: {
    /** The column that the field holds. It should have an index. */
    readonly value: Column<NoInfer<Row>>;
    /** The column that names a row, or several, which are joined by spaces. */
    readonly label: Column<NoInfer<Row>> | readonly Column<NoInfer<Row>>[];
    /** Where a record's own value gets its label if `query` no longer offers it. Default: `query` without its `where`. */
    readonly all?: NoInfer<SelectQueryBuilder<Database, Table, Row>> | undefined;
  },
): Lookup {
  checkKeys('kyselyLookup', options, ['value', 'label', 'all']);
  const own = checkQuery(query);
  const offered = kyselySource(own);
  const all = kyselySource(options.all === undefined ? own.clearWhere() : checkQuery(options.all));
  const names: string[] = [options.label].flat();
  if (names.length === 0 || ![options.value, ...names].every((name) => typeof name === 'string'))
    throw new TypeError(
      "kyselyLookup needs the names of two columns, such as { value: 'id', label: 'title' }.",
    );
  const labels = names.map((name) => fieldOf(name, 'text'));

  async function read(from: Source, key: RowField, filters: RowFilter[], limit: number): Promise<Match[]> {
    const fields = [key, ...labels.filter(({ name }) => name !== key.name)];
    const rows = await from.rows({ fields, key, filters, sort: [], locale: 'en' }, { offset: 0, limit });
    return rows.flatMap((row) => {
      const value = row[key.name] as Match['value'] | null;
      const label = names
        .map((name) => row[name])
        .join(' ')
        .trim();
      // A form sends empty text for "none".
      return value === null || value === '' ? [] : { value, label: label || String(value) };
    });
  }

  async function among(from: Source, values: readonly Match['value'][]): Promise<Match[]> {
    const field = fieldOf(options.value, kindOf(values[0]));
    const matches: Match[][] = [];
    for (const some of inBatches(values, MOST_VALUES)) {
      const filter = { type: 'oneOf', field, values: some } as const;
      // A join may give a value more than once.
      matches.push(await read(from, field, [filter], 2 ** 31 - 1));
    }
    return matches.flat();
  }

  return {
    async search(text, { limit, locale, kind = 'text' }) {
      const key = fieldOf(options.value, kind);
      const words = searchWords(text).slice(0, MOST_WORDS);
      if (words.length === 0) {
        const first = await read(offered, key, [], limit);
        return own.toOperationNode().orderBy ? first : bestFirst(first, '', localeFor(locale));
      }
      const numbers = kind === 'number' || kind === 'bigint' ? [key] : undefined;
      const found = await read(
        offered,
        key,
        [{ type: 'search', fields: labels, words, numbers }],
        CANDIDATES,
      );
      const [field] = labels as [RowField];
      // The row that is called just that may be past those.
      const isCut = found.length === CANDIDATES && labels.length === 1;
      const exact = isCut
        ? await read(offered, key, [{ type: 'oneOf', field, values: spellingsOf(text) }], limit)
        : [];
      return bestFirst([...exact, ...found], text, localeFor(locale)).slice(0, limit);
    },
    offered: (values) => among(offered, values),
    labels: (values) => among(all, values),
  };
}
