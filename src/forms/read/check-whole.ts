import type * as z from 'zod';
import { absent, isLeftOut } from '../draft/blanks.js';
import { rowsAt, type Place } from '../draft/draft.js';
import { isObject, keyOf } from '../fields/field-tree.js';
import { isField, type FormMember, type FormNode } from '../fields/form-tree.js';
import { PARSING, type Findings } from './findings.js';

/** A stored moment that the schema was given in another spelling. */
interface Respelling {
  readonly path: readonly PropertyKey[];
  readonly input: unknown;
  readonly spelled: unknown;
}

/** Puts the stored spelling back, unless the schema has made something else of the value. */
function restore(data: unknown, { path, input, spelled }: Respelling): void {
  const inside = (object: unknown, key: PropertyKey): unknown =>
    isObject(object) ? Reflect.get(object, key) : undefined;
  const holder = path.slice(0, -1).reduce(inside, data);
  const key = path.at(-1) as PropertyKey;
  if (isObject(holder) && inside(holder, key) === input) Reflect.set(holder, key, spelled);
}

/** Gives the schema all that was sent. It gives the schema's output, if `findings` stays empty. */
export async function checkWhole(schema: z.ZodType, top: Place, findings: Findings): Promise<unknown> {
  const respellings: Respelling[] = [];

  function valueOf(node: FormMember, place: Place): unknown {
    if (isField(node)) {
      const input = findings.inputOf(node, place);
      const { spelled } = findings.reads.get(place.sent + node.sent) ?? {};
      if (spelled !== undefined) respellings.push({ path: [...place.path, ...node.path], input, spelled });
      return input;
    }
    if (isLeftOut(node, place.draft)) return absent(node);
    if (node.kind === 'group') return objectOf(node.children, place);
    return rowsAt(place, node).map((row) => objectOf(node.row.children, row));
  }

  function objectOf(nodes: readonly FormNode[], place: Place): Record<string, unknown> {
    const input: Record<string, unknown> = {};
    for (const node of place.draft.members(nodes)) {
      const value = valueOf(node, place);
      // Left out, a key such as `constructor` would be inherited.
      if (value !== undefined || keyOf(node) in input) input[keyOf(node)] = value;
    }
    return input;
  }

  const { data, error } = await schema.safeParseAsync(objectOf(top.row.children, top), PARSING);
  findings.addIssues(error?.issues);
  for (const respelling of respellings) restore(data, respelling);
  return data;
}
