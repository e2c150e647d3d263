// Follows a query's columns back to the tables that they come from. What cannot be followed is merely unknown.
import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  IdentifierNode,
  OperatorNode,
  ParensNode,
  RawNode,
  ReferenceNode,
  SelectAllNode,
  SelectQueryNode,
  TableNode,
  type JoinNode,
  type OperationNode,
} from 'kysely';
import { UNKNOWN, type StoredColumn, type StoredTable } from './stored-table.js';

/** What is known of a query's result, or of a table in it. */
export interface Relation {
  readonly columns: readonly StoredColumn[];
  /** The sets of columns that tell its rows apart. */
  readonly uniques: readonly (readonly string[])[];
  /** Whether its rows are its tables' own, not grouped or limited, so that their indexes can find them. */
  readonly isPlain: boolean;
}

type Named = Relation & { readonly name: string };
type Scope = (path: readonly string[]) => Promise<Relation>;

const NOTHING: Relation = { columns: [], uniques: [], isPlain: false };
const ALL = '\0*';

/** The names in a node that is only a name, such as `shop.parts.id` or `parts.*`. */
function pathOf(node: OperationNode | undefined): string[] | undefined {
  if (node === undefined) return [];
  if (IdentifierNode.is(node)) return [node.name];
  if (SelectAllNode.is(node)) return [ALL];
  if (ColumnNode.is(node)) return pathOf(node.column);
  let parts: readonly (OperationNode | undefined)[];
  if (TableNode.is(node)) parts = [node.table.schema, node.table.identifier];
  else if (ReferenceNode.is(node)) parts = [node.table, node.column];
  else if (RawNode.is(node) && /^\.*(\.\*)?$/.test(node.sqlFragments.join('')) && node.parameters.length > 0)
    parts =
      node.sqlFragments.at(-1) === '.*' ? [...node.parameters, SelectAllNode.create()] : node.parameters;
  else return undefined;
  const paths = parts.map(pathOf);
  return paths.includes(undefined) ? undefined : (paths as string[][]).flat();
}

/** SQLite and MySQL take a name in any case. */
export function named<Item extends { readonly name: string }>(
  items: readonly Item[],
  name = '',
): Item | undefined {
  return (
    items.find((item) => item.name === name) ??
    items.find((item) => item.name.toLowerCase() === name.toLowerCase())
  );
}

export function relationOf(table: StoredTable): Relation {
  const use = {};
  const columns = table.columns.map((column) => ({ ...column, origin: { table, column, use } }));
  return { columns, uniques: table.uniques, isPlain: true };
}

function columnsAt(sources: readonly Named[], node: OperationNode): readonly StoredColumn[] {
  const [name, owner] = pathOf(node)?.toReversed() ?? [];
  const columns = (owner === undefined ? sources : [named(sources, owner) ?? NOTHING]).flatMap(
    (each) => each.columns,
  );
  return name === ALL
    ? columns
    : [name === undefined ? undefined : named(columns, name)].filter((each) => each !== undefined);
}

/** The pairs that a join's condition requires to be equal. */
function equalities(node: OperationNode | undefined): OperationNode[][] {
  if (node === undefined) return [];
  if (ParensNode.is(node)) return equalities(node.node);
  if (AndNode.is(node)) return [...equalities(node.left), ...equalities(node.right)];
  const isEquality =
    BinaryOperationNode.is(node) && OperatorNode.is(node.operator) && node.operator.operator === '=';
  return isEquality ? [[node.leftOperand, node.rightOperand]] : [];
}

/** Whether a join finds at most one row for each, and so repeats none. */
function isToOne({ joinType, on }: JoinNode, joined: Named, sources: readonly Named[]): boolean {
  const fixed = equalities(on?.on).flatMap((sides) => {
    const columns = sides.flatMap((side) => columnsAt(sources, side));
    const own = columns.filter((column) => joined.columns.includes(column));
    return columns.length === 2 && own.length === 1 ? own.map(({ name }) => name) : [];
  });
  return (
    /^(Inner|Left)Join$/.test(joinType) &&
    joined.uniques.some((names) => names.every((name) => fixed.includes(name)))
  );
}

async function sourceOf(node: OperationNode, scope: Scope, mayBeAbsent: boolean): Promise<Named> {
  const [inner, alias] = AliasNode.is(node) ? [node.node, pathOf(node.alias)] : [node];
  const path = pathOf(inner);
  const relation = SelectQueryNode.is(inner)
    ? await traceColumns(inner, scope)
    : path
      ? await scope(path)
      : NOTHING;
  const columns = relation.columns.map((column) => ({
    ...column,
    isNullable: column.isNullable || mayBeAbsent,
  }));
  return { ...relation, columns, name: (alias ?? path)?.at(-1) ?? '' };
}

/** A common table expression hides a table of its name. Whether an index can reach through one is the database's choice. */
function scopeOf(node: SelectQueryNode, outer: Scope): Scope {
  const { expressions = [], recursive } = node.with ?? {};
  return expressions.reduce<Scope>(
    (earlier, { name, expression }) =>
      async (path) => {
        if (path.length > 1 || path[0] !== pathOf(name.table)?.at(-1)) return earlier(path);
        const canFollow = !recursive && !name.columns && SelectQueryNode.is(expression);
        return canFollow ? { ...(await traceColumns(expression, earlier)), isPlain: false } : NOTHING;
      },
    outer,
  );
}

export async function traceColumns(node: SelectQueryNode, outer: Scope): Promise<Relation> {
  const { joins = [], from, selections = [] } = node;
  const scope = scopeOf(node, outer);
  const isOuter = joins.some(({ joinType }) => /Right|Full/.test(joinType));
  const sources = await Promise.all([
    ...(from?.froms ?? []).map((each) => sourceOf(each, scope, isOuter)),
    ...joins.map(({ table, joinType }) => sourceOf(table, scope, isOuter || !/Inner|Cross/.test(joinType))),
  ]);

  const selected = selections.flatMap(
    ({ selection }): [name: string, column?: StoredColumn | undefined][] => {
      if (AliasNode.is(selection))
        return [[pathOf(selection.alias)?.at(-1) ?? '', columnsAt(sources, selection.node)[0]]];
      const name = pathOf(selection)?.at(-1);
      const columns = columnsAt(sources, selection);
      if (name === ALL) return columns.map((column) => [column.name, column]);
      return name === undefined ? [] : [[name, columns[0]]];
    },
  );
  const isMixed = Boolean(node.setOperations?.length);
  const isGrouped = Boolean(node.groupBy ?? node.having);
  const columns = selected.map(([name, column]) => ({
    type: UNKNOWN,
    ...(!isMixed && column),
    isNullable: isMixed || isGrouped || (column?.isNullable ?? true),
    name,
  }));

  const [first, ...joined] = sources;
  const repeatsNone =
    !isMixed &&
    !isGrouped &&
    joined.length === joins.length &&
    joins.every((join, place) => isToOne(join, joined[place] as Named, sources));
  const uniques = (repeatsNone ? (first?.uniques ?? []) : [])
    .map((names) =>
      names.map(
        (name) => selected.find(([, column]) => column && column === named(first?.columns ?? [], name))?.[0],
      ),
    )
    .filter((names): names is string[] => !names.includes(undefined));
  const isReshaped =
    isMixed ||
    isGrouped ||
    Boolean(node.limit ?? node.offset ?? node.fetch ?? node.distinctOn ?? node.frontModifiers);
  return { columns, uniques, isPlain: !isReshaped && sources.every(({ isPlain }) => isPlain) };
}
