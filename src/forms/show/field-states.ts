import { isContextKey, PREFIX } from '../../context/variables.js';
import type { Locale } from '../../locale/locale.js';
import type { Rendering } from '../../render/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import { EMPTY, type Entry } from '../fields/entry.js';
import type { FormField } from '../fields/form-field.js';
import type { FormDefinition } from '../fields/form-definition.js';
import type { Language, Submission } from '../read/form-result.js';
import type { FieldState } from './field-control.js';
import { valueEntry } from './value-entry.js';
import { valueIn } from '../fields/field-tree.js';

/** A field's value among `values`, or else its default. */
function startingValue(field: FormField, values: unknown, { scope }: Rendering): unknown {
  let record = values;
  for (const parent of field.parents) {
    record = valueIn(record, parent);
    if (record === undefined) record = parent.getDefault?.();
    // Defaults would make an optional object look filled in.
    if ((record === undefined || record === null) && mayBeAbsent(parent)) return undefined;
  }
  const value = valueIn(record, field);
  if (value !== undefined) return value;
  const carried = isContextKey(field.name) ? scope.context?.[field.name.slice(PREFIX.length)] : undefined;
  return carried ?? field.getDefault?.();
}

/** A reminder for files that were fine, but are lost because the form is shown again. */
function lostFiles({ files = [] }: Entry, { locale, wording }: Language): string | undefined {
  if (files.length === 0) return undefined;
  return wording('chooseFileAgain', { files: locale.lists().format(files.map((file) => file.name)) });
}

/** The id, content and error of every field and nested object, by name. */
export function fieldStates(
  definition: FormDefinition,
  values: unknown,
  submission: Submission | undefined,
  rendering: Rendering,
  language: Language,
): Map<string, FieldState> {
  const hasFailed = submission !== undefined && submission.problems.size + submission.formProblems.length > 0;
  const states = new Map<string, FieldState>();
  for (const [name, node] of definition.nodes) {
    let entry = submission?.entries.get(name) ?? EMPTY;
    if (!submission && !('children' in node))
      entry = valueEntry(node, startingValue(node, values, rendering), language.locale);
    const problem = submission?.problems.get(name);
    const error = problem?.say(language) ?? (hasFailed ? lostFiles(entry, language) : undefined);
    const ownId = 'given' in node ? node.given.attributes?.id : undefined;
    const id = typeof ownId === 'string' ? ownId : uniqueId(rendering, name);
    states.set(name, { id, entry, error, faults: problem?.parts });
  }
  return states;
}

/** The id of the control that should take the focus when a visitor follows a link to a field. */
export function focusId(field: FormField, { id, faults }: FieldState, locale: Locale): string | undefined {
  const { control, given } = field;
  if (control === 'hidden') return undefined;
  if (control !== 'time' && control !== 'datetime' && (control !== 'date' || given.native)) return id;
  const parts = [...(control === 'time' ? [] : locale.dateOrder), 'hour', 'minute'] as const;
  const part = parts.find((each) => faults?.includes(each)) ?? parts[0];
  return `${id}-${given.native && part !== 'hour' && part !== 'minute' ? 'date' : part}`;
}
