import { localeFor } from '../../locale/locale.js';
import { wordingFor } from '../../locale/messages.js';
import { sentLocale } from '../../locale/read-locale.js';
import { isFieldSpot, spotsIn, topPlace } from '../draft/draft.js';
import { padRows, valueDraft } from '../draft/value-draft.js';
import type { FormDefinition } from '../fields/form-definition.js';
import type { FormParseOptions } from '../form-options.js';
import { dropBlankRows } from './blank-rows.js';
import { checkEdit } from './check-edit.js';
import { checkWhole } from './check-whole.js';
import { Findings } from './findings.js';
import { failure, success, type FormResult, type Problem, type Submission } from './form-result.js';
import { merge } from './merge.js';
import type { Params } from './parse-prompt.js';
import { press } from './press.js';
import { readEntries } from './read-entries.js';
import { settleSearches } from './searches.js';
import { sentDraft } from './sent-draft.js';
import { Sent } from './sent-entry.js';

/** The reading half of a form's pipeline: submission, draft, values, the schema's verdict, result. */
export async function readSubmission(
  { schema, root, limits, lookups }: FormDefinition,
  params: Params,
  { current, ...options }: FormParseOptions,
): Promise<FormResult<unknown>> {
  const locale = options.locale === undefined ? sentLocale(params) : localeFor(options.locale);
  const language = { locale, wording: wordingFor(locale, options.messages) };
  const submitted = sentDraft(root, new Sent(params), limits.rows);
  const base: Submission = {
    draft: submitted?.draft,
    current,
    language,
    problems: new Map(),
    formProblems: [],
  };
  if (submitted === undefined || (submitted.press?.verb === 'add' && submitted.rowCount >= limits.rows)) {
    const problem: Problem = { say: ({ wording }) => wording('rowsPastLimit', { count: limits.rows }) };
    return failure({ ...base, formProblems: [problem] });
  }
  if (submitted.press) {
    const focus = await press(submitted.press.verb, submitted.press.target, locale);
    return failure({ ...base, press: { focus } });
  }

  const { draft } = submitted;
  const top = topPlace(root, draft);
  dropBlankRows(root, draft, locale);
  if (lookups.length > 0) await settleSearches(spotsIn(top).filter(isFieldSpot), locale, limits.searches);
  if (current) {
    draft.stored = current;
    merge(
      root.children,
      draft,
      valueDraft(root, current, { locale, isStored: true, isCompared: true }),
      locale,
    );
  }
  const spots = spotsIn(top);
  const findings = new Findings(spots, await readEntries(spots.filter(isFieldSpot), locale, limits));
  const data = await (current ? checkEdit(top, findings, locale) : checkWhole(schema, top, findings));
  for (const { name, node, place } of spots)
    if (node.kind === 'list' && findings.has(name)) padRows(node, place.draft, node.minItems, locale);

  const submission = { ...base, ...findings.problems(), isContested: findings.isContested };
  return submission.problems.size + submission.formProblems.length === 0
    ? success(data, submission)
    : failure(submission);
}
