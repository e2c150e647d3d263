import type { ValueFormat } from '../../locale/value-format.js';
import type { Rendering } from '../../render/scope.js';
import { html, type Content, type Html } from '../../render/template.js';
import { branchFor, type Alternatives, type Described, type List } from '../../schema/tree.js';
import { detailsList, notGiven } from '../../widgets/controls/details-list.js';
import { localeOf, say } from '../../widgets/scope.js';
import { table } from '../../widgets/table/table.js';
import { isPassword } from '../fields/choose-control.js';
import type { FieldOptions } from '../fields/field-options.js';
import { inOrder, isObject, rowLabel, valueIn } from '../fields/field-tree.js';
import { givenItems, showValues } from './field-values.js';

interface Given extends FieldOptions {
  readonly format?: ValueFormat | undefined;
  readonly render?: ((value: unknown) => Content) | undefined;
}

interface Setting {
  readonly given: ReadonlyMap<string, Given | undefined>;
  readonly order: readonly string[];
  readonly omit: readonly string[];
  readonly timeZone: string;
  readonly rendering: Rendering;
}

/** A tag comes with the label of the branch that it chose. */
type Member = Exclude<Described, Alternatives> & { readonly chosen?: Content };

/** Rows with more fields than this are too wide for a table. */
const MOST_COLUMNS = 6;

function isShown(node: Described, setting: Setting): boolean {
  if (node.kind === 'alternatives') return true;
  if (setting.omit.includes(node.name)) return false;
  if (node.kind === 'group') return node.children.some((child) => isShown(child, setting));
  if (node.kind === 'list') return true;
  const control = setting.given.get(node.name)?.control ?? (isPassword(node) ? 'password' : undefined);
  return control !== 'password' && control !== 'hidden';
}

/** What is shown of an object: of alternatives, the tag and the branch that it names. */
function membersOf(nodes: readonly Described[], object: unknown, setting: Setting): Member[] {
  const members = inOrder(nodes, setting.order).flatMap((node): Member[] => {
    if (node.kind !== 'alternatives') return [node];
    const tag = valueIn(object, node.tag);
    // SQLite gives a boolean as 0 or 1.
    const branch = branchFor(
      node.branches,
      node.tag.kind === 'boolean' && typeof tag === 'number' ? tag !== 0 : tag,
    );
    const chosen = branch?.values.length === 1 ? branch.label : undefined;
    return [{ ...node.tag, chosen }, ...membersOf(branch?.children ?? [], object, setting)];
  });
  return members.filter((member) => isShown(member, setting));
}

const labelOf = ({ name, label }: Member, { given }: Setting): Content => given.get(name)?.label ?? label;

/** Whatever is stored in the place of an object is shown as it is. */
function showObject(nodes: readonly Described[], value: unknown, setting: Setting): Content {
  return isObject(value) ? showRecord(nodes, value, setting) : String(value);
}

function isNumber({ kind, name }: Member, { given }: Setting): boolean {
  const { choices, render } = given.get(name) ?? {};
  return (kind === 'number' || kind === 'bigint') && !choices && !render;
}

function showRows(list: List, rows: readonly unknown[], setting: Setting): Content {
  const own = setting.given.get(list.name) ?? {};
  const { children } = list.row;
  const columns = membersOf(children, undefined, setting);
  const fitsTable = children.every((node) => 'schema' in node) && columns.length > 0 && rows.every(isObject);
  if (fitsTable && (own.layout ? own.layout === 'table' : columns.length <= MOST_COLUMNS)) {
    return table({
      header: columns.map((column) => html`${labelOf(column, setting)}`),
      align: columns.map((column) => (isNumber(column, setting) ? 'end' : 'start')),
      rows: rows.map((row) => columns.map((column) => html`${showMember(column, row, setting)}`)),
    });
  }
  const label = rowLabel(list, own);
  return detailsList(
    rows.map((row, index) => [
      say('rowTitle', { label, number: index + 1 }),
      showObject(children, row, setting),
    ]),
  );
}

function showMember(node: Member, object: unknown, setting: Setting): Content {
  const own = setting.given.get(node.name) ?? {};
  const value = valueIn(object, node);
  const items = givenItems(value);
  if (items.length === 0) return notGiven;
  if (own.render) return own.render(value);
  if (node.kind === 'group') return showObject(node.children, value, setting);
  if (node.kind === 'list') return showRows(node, items, setting);
  if (node.chosen && !own.choices) return node.chosen;
  return showValues(node, value, own, localeOf(setting.rendering), setting.timeZone);
}

export function showRecord(nodes: readonly Described[], record: unknown, setting: Setting): Html {
  const members = membersOf(nodes, record, setting);
  return detailsList(
    members.map((member) => [labelOf(member, setting), showMember(member, record, setting)]),
  );
}
