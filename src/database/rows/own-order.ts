// What becomes of a query's own `order by`.
import { LimitNode, OrderByItemNode, OrderByNode, sql, type SelectQueryNode } from 'kysely';
import type { StoredQuery } from '../columns/stored-query.js';

function choosesRows({ limit, offset, distinctOn, fetch }: SelectQueryNode): boolean {
  return (limit ?? offset ?? distinctOn ?? fetch) !== undefined;
}

function thenBy(node: SelectQueryNode, names: readonly string[]): SelectQueryNode {
  const items = [
    ...(node.orderBy?.items ?? []),
    ...names.map((name) => OrderByItemNode.create(sql.id(name).toOperationNode())),
  ];
  return items.length > 0 ? { ...node, orderBy: OrderByNode.create(items) } : node;
}

/** The query for statements that give their own order. If its order chooses its rows, ties are broken alike in all. */
export async function steadyQuery(stored: StoredQuery): Promise<SelectQueryNode> {
  const { node, relation, dialect } = stored;
  if (!choosesRows(node)) return { ...node, orderBy: undefined };
  if (node.distinctOn && !node.orderBy) return node;
  const all = relation.columns.map(({ name }) => name);
  const names = relation.uniques[0] ?? all.filter((name) => all.indexOf(name) === all.lastIndexOf(name));
  await stored.learnTypes(names);
  const hasOrder = (name: string): boolean =>
    dialect.name !== 'postgres' || !['json', 'array', 'other'].includes(stored.column(name).type.family);
  return thenBy(node, names.filter(hasOrder));
}

/** The query in its own order, which may rest on columns that it does not select, and so has to stay inside. */
export function inOwnOrder(
  { node, dialect }: StoredQuery,
  steady: SelectQueryNode,
  ties: readonly string[],
  most: number,
): SelectQueryNode {
  if (choosesRows(node)) return steady;
  const ordered = dialect.sortsStably ? node : thenBy(node, ties);
  if (!dialect.isMaria) return ordered;
  return {
    ...ordered,
    limit: LimitNode.create(sql.lit(Math.min(most, Number.MAX_SAFE_INTEGER)).toOperationNode()),
  };
}
