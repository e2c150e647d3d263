import type { Label } from '../../locale/translated.js';
import { branchFor } from '../../schema/tree.js';
import type { FormField } from '../fields/form-field.js';
import type {
  FormAlternatives,
  FormBranch,
  FormList,
  FormMember,
  FormNode,
  FormRow,
} from '../fields/form-tree.js';
import { EMPTY, type Entry } from './entry.js';

/** What stands in a form, or in one row of it. A record and a submission both become one. */
export class Draft {
  /** By each field's `slot`. */
  private readonly entries: Entry[] = [];
  lists: Map<string, Rows> | undefined = undefined;
  /** Objects that look blank but are there (`''` is the row itself), and lists that look empty but are null. */
  given: readonly string[] = [];
  /** Tells the stored row that it shows from the others in its list. Undefined for a new row. */
  id: string | undefined = undefined;
  /** That row as it is stored now. */
  stored: unknown = undefined;
  /** Whether one editor has changed the row and the other has removed it. It has an id if the visitor removed it. */
  isContested = false;

  entry({ slot }: FormField): Entry {
    return this.entries[slot] ?? EMPTY;
  }

  set({ slot }: FormField, entry: Entry): void {
    this.entries[slot] = entry;
  }

  list({ sent }: FormList): Rows {
    this.lists ??= new Map();
    if (!this.lists.has(sent)) this.lists.set(sent, { drafts: [] });
    return this.lists.get(sent) as Rows;
  }

  branch({ tag, branches }: FormAlternatives): FormBranch | undefined {
    const [text] = this.entry(tag).texts;
    return branchFor(branches, text) ?? branchFor(branches, text?.trim());
  }

  /** One object's members, with the tag and the chosen branch in the place of alternatives. */
  members(nodes: readonly FormNode[]): FormMember[] {
    return nodes.flatMap((node) =>
      node.kind === 'alternatives' ? [node.tag, ...this.members(this.branch(node)?.children ?? [])] : node,
    );
  }

  /** The same, with the fields and lists of nested objects in the place of those. */
  parts(nodes: readonly FormNode[]): (FormField | FormList)[] {
    return this.members(nodes).flatMap((node) => (node.kind === 'group' ? this.parts(node.children) : node));
  }
}

/** What stands in a list of objects. */
export interface Rows {
  drafts: Draft[];
  /** The ids of the stored rows that were shown. */
  shown?: readonly string[] | undefined;
  /** If they have keys, a digest of what each of them held. */
  versions?: readonly string[] | undefined;
  /** Whether the submission had nothing at all for it. */
  isUnsent?: boolean;
  /** Whether it holds the stored rows, in their order and unchanged. */
  isKept?: boolean;
  /** Whether both the visitor and someone else have changed a list that has no key. */
  isContested?: boolean;
}

/** A draft, and where in the form it is. */
export interface Place {
  readonly row: FormRow;
  readonly draft: Draft;
  /** What the names of its errors start with: `lines.2.`. */
  readonly name: string;
  /** What the names of its controls start with. */
  readonly sent: string;
  readonly path: readonly (string | number)[];
  /** The rows that it is in, outermost first, counted from 1. */
  readonly titles: readonly { readonly label: Label; readonly number: number }[];
}

export const topPlace = (row: FormRow, draft: Draft): Place => ({
  row,
  draft,
  name: '',
  sent: '',
  path: [],
  titles: [],
});

export function rowsAt(place: Place, list: FormList): Place[] {
  return place.draft.list(list).drafts.map((draft, index) => ({
    row: list.row,
    draft,
    name: `${place.name}${list.local}.${index}.`,
    sent: `${place.sent}${list.sent}.${index}.`,
    path: [...place.path, ...list.path, index],
    titles: [...place.titles, { label: list.row.label, number: index + 1 }],
  }));
}

/** A place and all the rows below it, whichever branch they are in. */
export function placesIn(place: Place): Place[] {
  if (place.row.lists.length === 0) return [place];
  return [place, ...place.row.lists.flatMap((list) => rowsAt(place, list).flatMap(placesIn))];
}

/** Something that can be at fault. */
export interface Spot<Node = FormMember | FormRow> {
  readonly name: string;
  readonly sent: string;
  readonly node: Node;
  readonly place: Place;
}

/** The fields, objects, lists and rows that count, which those of other branches do not, in the order of the page. */
export function spotsIn(place: Place, nodes = place.row.children, spots: Spot[] = []): Spot[] {
  for (const node of place.draft.members(nodes)) {
    spots.push({ name: place.name + node.local, sent: place.sent + node.sent, node, place });
    if (node.kind === 'group') spotsIn(place, node.children, spots);
    for (const inner of node.kind === 'list' ? rowsAt(place, node) : []) {
      spots.push({
        name: inner.name.slice(0, -1),
        sent: inner.sent.slice(0, -1),
        node: inner.row,
        place: inner,
      });
      spotsIn(inner, inner.row.children, spots);
    }
  }
  return spots;
}

export const isFieldSpot = (spot: Spot): spot is Spot<FormField> => 'control' in spot.node;
