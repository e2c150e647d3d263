import type { Content } from '../../render/template.js';
import { flatten } from '../../schema/choices.js';
import { branchFor } from '../../schema/tree.js';
import { alternatives } from '../../widgets/controls/alternatives.js';
import { fieldset, labelOf, type ControlOptions } from '../../widgets/controls/field.js';
import { rowFieldsets, rowTable, type ListColumn } from '../../widgets/controls/row-list.js';
import { rowsAt, type Place } from '../draft/draft.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import {
  isField,
  type FormAlternatives,
  type FormGroup,
  type FormList,
  type FormNode,
} from '../fields/form-tree.js';
import { choicesOf } from './field-choices.js';
import { controlOptions, hintOf, showField } from './field-control.js';
import { ownId, rowTitle } from './field-notes.js';
import { addButton, rowButtons } from './list-buttons.js';
import { noteFor, type Showing } from './showing.js';

/** Shows what an object or a branch holds. A layout leaves out what it has placed itself. */
export type ShowInside = (nodes: readonly FormNode[]) => Content[];

const isHidden = (node: FormNode): boolean => isField(node) && node.control === 'hidden';

function legendOf(
  node: FormGroup | FormList,
  place: Place,
  showing: Showing,
): ControlOptions & { id: string } {
  const { id, error } = noteFor(showing, place.sent + node.sent);
  return { label: node.label, hint: node.hint, optional: mayBeAbsent(node), id, error };
}

function columnOf(node: FormNode): ListColumn {
  const member = node.kind === 'alternatives' ? node.tag : node;
  if (!isField(member)) return { label: member.label, hint: undefined };
  return { label: labelOf(member.name, member.settings), hint: hintOf(member) };
}

function showList(list: FormList, place: Place, showing: Showing): Content {
  const options = legendOf(list, place, showing);
  const columns = list.row.children.filter((node) => !isHidden(node));
  const hidden = list.row.children.filter(isHidden);
  const rows = rowsAt(place, list).map((row, index, { length }) => {
    const title = rowTitle({ label: list.row.label, number: index + 1 }, showing.language);
    const show = (node: FormNode): Content =>
      isField(node)
        ? showField(node, row, showing, list.isTable ? title : undefined)
        : showNode(node, row, showing);
    const { id = '', error } = showing.notes.get(row.sent.slice(0, -1)) ?? {};
    showing.isFocusDue ||= row.draft === showing.focus;
    const cells = columns.map(show);
    return {
      id,
      title,
      error,
      cells,
      hidden: hidden.map(show),
      buttons: rowButtons(list, row, title, index, length, showing),
    };
  });
  showing.isFocusDue ||= place.draft.list(list) === showing.focus;
  const content: Content = [
    list.isTable ? rowTable(columns.map(columnOf), rows) : rowFieldsets(rows),
    addButton(list, place, options.id, showing),
  ];
  return fieldset(list.name, options, () => content, 'lz-group');
}

function showAlternatives(
  node: FormAlternatives,
  place: Place,
  showing: Showing,
  inside: ShowInside,
): Content {
  const { tag, branches } = node;
  const name = place.sent + tag.sent;
  const options = controlOptions(tag, place, showing, noteFor(showing, name, ownId(tag, place)));
  const { choices, value } = choicesOf(
    tag,
    place.draft.entry(tag).texts,
    undefined,
    showing.language.locale.tag,
  );
  const branchOf = flatten(choices).map((choice) => [choice, branchFor(branches, choice.value)] as const);
  const list = [...new Set(branchOf.map(([, branch]) => branch))].map((branch) => ({
    choices: branchOf.filter(([, own]) => own === branch).map(([choice]) => choice),
    fields: inside(branch?.children ?? []),
  }));
  return alternatives(name, { ...options, value }, list);
}

export function showNode(node: FormNode, place: Place, showing: Showing, inside?: ShowInside): Content {
  if (isField(node)) return showField(node, place, showing);
  if (node.kind === 'list') return showList(node, place, showing);
  const showAll: ShowInside = inside ?? ((nodes) => nodes.map((each) => showNode(each, place, showing)));
  if (node.kind === 'alternatives') return showAlternatives(node, place, showing, showAll);
  const options = legendOf(node, place, showing);
  // A layout may place some of the fields after it has asked for their object.
  const made = inside ? undefined : showAll(node.children);
  return fieldset(node.name, options, () => made ?? showAll(node.children), 'lz-group');
}
