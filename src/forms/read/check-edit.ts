import type { Locale } from '../../locale/locale.js';
import { branchFor, type Rules } from '../../schema/tree.js';
import { absent, isLeftOut } from '../draft/blanks.js';
import { rowsAt, type Place } from '../draft/draft.js';
import { isObject, keyOf, valueIn } from '../fields/field-tree.js';
import type { FormField } from '../fields/form-field.js';
import {
  isField,
  type FormGroup,
  type FormList,
  type FormMember,
  type FormNode,
  type FormRow,
} from '../fields/form-tree.js';
import { PARSING, type Findings } from './findings.js';
import { refine, seenKept, seenObject, seenStored, unfit, type Seen } from './refinements.js';
import { areKept } from './touched.js';

interface Checked {
  readonly data: unknown;
  readonly seen: Seen;
}

/** One object's members, each with the stored object that it may be kept from, and the object's refinements. */
interface Contents {
  readonly members: [FormMember, object | undefined][];
  readonly checks: Rules['checks'][number][];
  /** The members of the branch that was stored, if another is chosen now. */
  readonly dropped: FormMember[];
}

function gather(
  nodes: readonly FormNode[],
  place: Place,
  stored: object | undefined,
  into: Contents,
): Contents {
  const { draft } = place;
  for (const node of nodes) {
    into.members.push([node.kind === 'alternatives' ? node.tag : node, stored]);
    if (node.kind !== 'alternatives') continue;
    const branch = draft.branch(node);
    const storedTag = draft.entry(node.tag).stored;
    const before = storedTag ? branchFor(node.branches, storedTag.texts[0]) : branch;
    if (before !== branch) into.dropped.push(...draft.members(before?.children ?? []));
    into.checks.unshift(...(branch?.checks ?? []));
    gather(branch?.children ?? [], place, before === branch ? stored : undefined, into);
  }
  return into;
}

const plain = (data: unknown): Checked => ({ data, seen: () => data });

/**
 * Checks what the visitor changed, each field with its own schema, and takes the rest from the stored record.
 * It gives the record to store, if `findings` stays empty.
 */
export async function checkEdit(top: Place, findings: Findings, locale: Locale): Promise<unknown> {
  async function checkField(field: FormField, place: Place): Promise<Checked> {
    const input = findings.inputOf(field, place);
    if (input === undefined && field.isOptional && !field.getDefault) return plain(undefined);
    const { data, error } = await field.schema.safeParseAsync(input, PARSING);
    findings.addIssues(error?.issues, [...place.path, ...field.path]);
    return findings.has(place.name + field.local) ? { data, seen: unfit } : plain(data);
  }

  async function checkList(list: FormList, place: Place): Promise<Checked> {
    const rows: Checked[] = [];
    for (const row of rowsAt(place, list)) {
      const { id, stored } = row.draft;
      const isKept = id !== undefined && areKept(list.row.children, row.draft);
      const seen: Seen = () => seenStored(list.row.children, row, stored, locale);
      rows.push(isKept ? { data: stored, seen } : await checkObject(list.row, row, stored));
    }
    const seen: Seen = () => rows.map((row) => row.seen());
    findings.addIssues(await refine(list.checks, seen), [...place.path, ...list.path]);
    return { data: rows.map(({ data }) => data), seen };
  }

  async function checkMember(node: FormMember, place: Place, holder: object | undefined): Promise<Checked> {
    const value = valueIn(holder, node);
    if (holder && areKept([node], place.draft))
      return { data: value, seen: () => seenKept(node, place, value, locale) };
    if (isField(node)) return checkField(node, place);
    if (isLeftOut(node, place.draft)) return plain(absent(node));
    return node.kind === 'list' ? checkList(node, place) : checkObject(node, place, value);
  }

  async function checkObject(shape: FormRow | FormGroup, place: Place, value: unknown): Promise<Checked> {
    const stored = isObject(value) && !Array.isArray(value) ? value : undefined;
    const { members, checks, dropped } = gather(shape.children, place, stored, {
      members: [],
      checks: [...shape.checks],
      dropped: [],
    });
    // Inside the record, what the schema does not name would otherwise be lost with a change to its neighbour.
    const data: Record<string, unknown> = shape === top.row ? {} : { ...stored };
    for (const node of dropped) Reflect.deleteProperty(data, keyOf(node));
    const seenMembers: [FormMember, Seen][] = [];
    for (const [node, holder] of members) {
      const checked = await checkMember(node, place, holder);
      if (checked.data !== undefined || valueIn(stored, node) !== undefined) data[keyOf(node)] = checked.data;
      seenMembers.push([node, checked.seen]);
    }
    const seen: Seen = () => seenObject(seenMembers);
    if (checks.length > 0 && !(stored && areKept(shape.children, place.draft)))
      findings.addIssues(
        await refine(checks, seen),
        shape.kind === 'row' ? place.path : [...place.path, ...shape.path],
      );
    return { data, seen };
  }

  return (await checkObject(top.row, top, top.draft.stored)).data;
}
