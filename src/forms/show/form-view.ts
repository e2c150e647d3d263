import { splitUrl, withoutParams } from '../../context/address.js';
import { isContextKey } from '../../context/variables.js';
import { LOCALE_KEY } from '../../locale/read-locale.js';
import { scoped, type Rendering } from '../../render/scope.js';
import type { Content, Html } from '../../render/template.js';
import { submitButton } from '../../widgets/controls/button.js';
import { errorSummary } from '../../widgets/controls/error-summary.js';
import { form, hiddenFields, type FormOptions } from '../../widgets/controls/form.js';
import { enterButton } from '../../widgets/controls/own-button.js';
import { localeOf, say, wordingOf } from '../../widgets/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import { topPlace, type Place } from '../draft/draft.js';
import { valueDraft } from '../draft/value-draft.js';
import type { FormDefinition } from '../fields/form-definition.js';
import type { FormRow } from '../fields/form-tree.js';
import { RESERVED } from '../fields/sent-names.js';
import type { FormViewOptions } from '../form-options.js';
import { submissionOf, type Submission } from '../read/form-result.js';
import { carriedFields } from './carried-fields.js';
import { noteErrors } from './field-notes.js';
import { after, loadOffers, type Offers } from './offers.js';
import { laidOut } from './own-layout.js';
import { showNode } from './show-nodes.js';
import type { Showing } from './showing.js';

type Options = FormViewOptions<Record<string, unknown>, unknown>;

const CONFLICT = 409;
const UNPROCESSABLE = 422;

const SUBMIT = submitButton();

const hasErrors = (submission: Submission | undefined): boolean =>
  submission !== undefined && submission.problems.size + submission.formProblems.length > 0;

/** A GET form sends its action's query too, which must not answer for an unticked box or a removed row. */
function actionOf({ fields, lists }: FormRow, { action, method }: FormOptions): FormOptions['action'] {
  if (action === undefined || method?.toLowerCase() !== 'get') return action;
  const { path, query, fragment } = splitUrl(String(action));
  const isOwn = (name: string): boolean =>
    fields.some(({ sent }) => sent === name && !isContextKey(name)) ||
    [...lists.map(({ sent }) => sent), ...RESERVED].some((start) => `${name}.`.startsWith(`${start}.`));
  const kept = withoutParams(query ?? '', isOwn);
  return kept === (query ?? '') ? action : `${path}${kept && '?'}${kept}${fragment}`;
}

function formBody(
  { lookups }: FormDefinition,
  { submit, actions, layout, action }: Options,
  submission: Submission | undefined,
  top: Place,
  rendering: Rendering,
  offers: Offers | undefined,
): Content {
  const language = { locale: localeOf(rendering), wording: wordingOf(rendering) };
  const isFailed = hasErrors(submission);
  const showing: Showing = {
    rendering,
    language,
    offers,
    notes: new Map(),
    // The page's own address may end in the fragment of a link in the summary, which would keep the focus.
    formaction: action ? undefined : '#',
    focus: isFailed ? undefined : submission?.press?.focus,
    isFocusDue: false,
  };
  const errors = submission && (isFailed || submission.press) ? noteErrors(top, submission, showing) : [];
  const carried = carriedFields(top);
  if (language.locale.tag !== 'en') carried.push([LOCALE_KEY, language.locale.tag]);
  const hasButtons = top.row.lists.length + lookups.length > 0;
  return [
    isFailed ? errorSummary(uniqueId(rendering, 'lz-problems'), errors) : undefined,
    hasButtons ? enterButton(say('submit')) : undefined,
    layout ? laidOut(layout, top, showing) : top.row.children.map((node) => showNode(node, top, showing)),
    submit === undefined ? SUBMIT : submit === false ? undefined : submitButton(submit),
    actions || undefined,
    hiddenFields(carried),
  ];
}

export function formView(definition: FormDefinition, options: Options): Html {
  const { root } = definition;
  const { values, result, editing: isStored = false, method, target } = options;
  const submission = result && submissionOf(result);
  if (isStored && !values && !submission)
    throw new TypeError('A view with editing needs the stored record. Pass it as values.');
  const body = (rendering: Rendering): Content => {
    if (hasErrors(submission)) rendering.status = submission?.isContested ? CONFLICT : UNPROCESSABLE;
    const filling = { locale: localeOf(rendering), context: rendering.scope.context, isStored };
    const placeOf = (record: unknown): Place => topPlace(root, valueDraft(root, record, filling));
    const top = submission?.draft ? topPlace(root, submission.draft) : placeOf(values ?? submission?.current);
    const show = (offers?: Offers): Content =>
      formBody(definition, options, submission, top, rendering, offers);
    if (definition.lookups.length === 0) return show();
    const records = submission ? [values, submission.current].filter(Boolean).map(placeOf) : [top];
    return after<Offers, Content>(loadOffers(top, records, filling.locale), show) as Content;
  };
  // The browser's own checks would stop the form with other words, one field at a time.
  const attributes = { novalidate: true, ...options.attributes };
  return form({ action: actionOf(root, options), method, target, attributes }, scoped(body));
}
