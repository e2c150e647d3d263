import { LOCALE_KEY } from '../../locale/read-locale.js';
import type { Rendering } from '../../render/scope.js';
import { html, type Content, type Html } from '../../render/template.js';
import { isPromise } from '../../render/values.js';
import { submitButton } from '../../widgets/controls/button.js';
import { errorSummary, type SummaryItem } from '../../widgets/controls/error-summary.js';
import { fieldset, type ControlOptions } from '../../widgets/controls/field.js';
import { form, hiddenFields } from '../../widgets/controls/form.js';
import { deferred, localeOf, wordingOf } from '../../widgets/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import { mayBeAbsent } from '../fields/control-attributes.js';
import { fieldStates, focusId } from './field-states.js';
import type { FormField } from '../fields/form-field.js';
import type { FormViewOptions } from '../form-options.js';
import type { FormDefinition } from '../fields/form-definition.js';
import { submissionOf, type Language, type Submission } from '../read/form-result.js';
import { showField, type FieldState } from './field-control.js';
import { leavesOf, type Node } from '../fields/field-tree.js';

type States = ReadonlyMap<string, FieldState>;
type AnyViewOptions = FormViewOptions<Record<string, unknown>>;

const UNPROCESSABLE = 422;

function summaryItems(
  definition: FormDefinition,
  states: States,
  submission: Submission,
  language: Language,
): SummaryItem[] {
  const items: SummaryItem[] = submission.formProblems.map(({ say }) => ({
    message: say(language),
    id: undefined,
  }));
  for (const [name, node] of definition.nodes) {
    const message = states.get(name)?.error;
    if (message === undefined) continue;
    const ids = leavesOf([node]).map((field) =>
      focusId(field, states.get(field.name) as FieldState, language.locale),
    );
    items.push({ message, id: ids.find((id) => id !== undefined) });
  }
  return items;
}

/** The fields in the user's layout, if there is one, and then those that it left out. */
function laidOut(definition: FormDefinition, states: States, layout: AnyViewOptions['layout']): Content {
  const placed = new Set<string>();
  const showRest = (nodes: readonly Node<FormField>[]): Content[] =>
    nodes
      .filter((node) => !placed.has(node.name) && leavesOf([node]).some(({ name }) => !placed.has(name)))
      .map(show);

  function show(node: Node<FormField>): Content {
    const { name } = node;
    const state = states.get(name) as FieldState;
    if (!('children' in node)) return showField(node, state);
    const { label } = definition.nodes.get(name) ?? node;
    const options: ControlOptions = {
      label,
      hint: definition.hints.get(name),
      optional: mayBeAbsent(node),
      id: state.id,
      error: state.error,
    };
    return fieldset(name, options, () => showRest(node.children), 'lz-group');
  }

  if (layout === undefined) return definition.tree.map(show);
  const fields = {};
  for (const [name, node] of definition.nodes) {
    const get = (): Html => {
      placed.add(name);
      return html`${show(node)}`;
    };
    Object.defineProperty(fields, name, { get, enumerable: true });
  }
  const own = layout(fields);
  const rest = deferred(() => showRest(definition.tree));
  const isPending = typeof own === 'object' && own !== null && isPromise(own);
  return isPending ? own.then((content) => [content, rest]) : [own, rest];
}

export function formView(definition: FormDefinition, options: AnyViewOptions): Html {
  const { values, result, submit, layout, ...formOptions } = options;
  const submission = result && submissionOf(result);
  const body = (rendering: Rendering): Content => {
    const language = { locale: localeOf(rendering), wording: wordingOf(rendering) };
    const states = fieldStates(definition, values, submission, rendering, language);
    const hasFailed = submission !== undefined && result?.success === false;
    if (hasFailed) rendering.status = UNPROCESSABLE;
    const { tag } = language.locale;
    return [
      hasFailed
        ? errorSummary(
            uniqueId(rendering, 'lz-problems'),
            summaryItems(definition, states, submission, language),
          )
        : undefined,
      laidOut(definition, states, layout),
      submit === false ? undefined : submitButton(submit),
      tag === 'en' ? undefined : hiddenFields([[LOCALE_KEY, tag]]),
    ];
  };
  // The browser's own checks would stop the form with other words, one field at a time.
  return form({ ...formOptions, attributes: { novalidate: true, ...options.attributes } }, deferred(body));
}
