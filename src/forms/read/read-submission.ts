import type * as z from 'zod';
import { localeFor, type Locale } from '../../locale/locale.js';
import { wordingFor, type Phrase } from '../../locale/messages.js';
import { sentLocale } from '../../locale/read-locale.js';
import type { Label } from '../../locale/translated.js';
import type { Params, ParseOptions } from './parse-prompt.js';
import { needsAnswer } from '../fields/control-attributes.js';
import type { Entry } from '../fields/entry.js';
import { issuePhrase } from '../../schema/issue-phrase.js';
import { missingPhrase } from './error-messages.js';
import type { FormField } from '../fields/form-field.js';
import type { FormDefinition } from '../fields/form-definition.js';
import type { Read } from '../../schema/read-value.js';
import { readField, sentEntry } from './read-field.js';
import { failure, success, type FormResult, type Problem, type Submission } from './form-result.js';
import { schemaInput } from './fill-blanks.js';

/** zod asks `parse` for a message only where the schema has none, so this marks the issues that are ours to word. */
const UNWORDED = '\0';
/** These say no more than a schema's own message would. The others tell which part is wrong, or why. */
const GENERAL = ['numberUnreadable', 'choiceInvalid'];

function about({ label }: { label: Label }, phraseIn: (locale: Locale) => Phrase): Problem {
  return {
    say({ locale, wording }) {
      const { key, values } = phraseIn(locale);
      return wording(key, { ...values, label });
    },
  };
}

/** The name of the field or nested object that an issue's path leads into. */
function nameAt(definition: FormDefinition, path: readonly PropertyKey[]): string | undefined {
  const names = path.map((_, index) =>
    path
      .slice(0, index + 1)
      .map(String)
      .join('.'),
  );
  return names.findLast((name) => definition.nodes.has(name));
}

function issueProblem(definition: FormDefinition, issue: z.core.$ZodIssue, name = ''): Problem {
  if (issue.message !== UNWORDED) return { say: () => issue.message };
  const node = definition.nodes.get(name);
  if (node === undefined) return { say: ({ wording }) => wording('formInvalid') };
  return about(node, (locale) =>
    'children' in node ? { key: 'valueInvalid' } : issuePhrase(issue, node, locale),
  );
}

/** A field's message is the first of these that has one for it. */
const RANKS = ['precise', 'own', 'general', 'rest'] as const;

/** One thing that is wrong. Without a name, it is about the whole form. */
interface Finding {
  readonly name: string | undefined;
  readonly rank: (typeof RANKS)[number];
  readonly problem: Problem;
}

function unreadable(reads: ReadonlyMap<FormField, Read>): Finding[] {
  return [...reads].flatMap(([field, read]): Finding[] => {
    if (read.success) return [];
    const problem = { ...about(field, () => read.problem), parts: read.parts };
    return [{ name: field.name, rank: GENERAL.includes(read.problem.key) ? 'general' : 'precise', problem }];
  });
}

function unanswered(blanks: readonly FormField[]): Finding[] {
  return blanks
    .filter((field) => needsAnswer(field, field.control))
    .map((field) => ({
      name: field.name,
      rank: 'general',
      problem: about(field, () => missingPhrase(field)),
    }));
}

function refused(definition: FormDefinition, issues: readonly z.core.$ZodIssue[] = []): Finding[] {
  return issues.map((issue) => {
    const name = nameAt(definition, issue.path);
    return {
      name,
      rank: issue.message === UNWORDED ? 'rest' : 'own',
      problem: issueProblem(definition, issue, name),
    };
  });
}

/** One problem for each field at fault, in the order of the page, and those of the whole form. */
function chooseProblems(
  definition: FormDefinition,
  findings: readonly Finding[],
): Pick<Submission, 'problems' | 'formProblems'> {
  const ranked = findings.toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  const best = new Map(ranked.reverse().map(({ name, problem }) => [name, problem]));
  const names = [...definition.nodes.keys()].filter((name) => best.has(name));
  return {
    problems: new Map(names.map((name) => [name, best.get(name) as Problem])),
    formProblems: findings.filter(({ name }) => name === undefined).map(({ problem }) => problem),
  };
}

/** The reading half of a form's pipeline: submission, entries, values, the schema's verdict, result. */
export async function readSubmission(
  definition: FormDefinition,
  params: Params,
  options: ParseOptions,
): Promise<FormResult<unknown>> {
  const locale = options.locale === undefined ? sentLocale(params) : localeFor(options.locale);
  const sent = definition.fields.map((field) => [field, sentEntry(field, params)] as const);
  const reads = new Map(sent.map(([field, entry]) => [field, readField(field, entry, locale)]));
  const blanks: FormField[] = [];
  const input = schemaInput(definition.tree, reads, (field) => blanks.push(field));
  const parsed = await definition.schema.safeParseAsync(input, { error: () => UNWORDED });
  const findings = [
    ...unreadable(reads),
    ...unanswered(blanks),
    ...refused(definition, parsed.error?.issues),
  ];

  const kept = sent.filter(([{ control }]) => control !== 'password');
  const submission = {
    ...chooseProblems(definition, findings),
    entries: new Map<string, Entry>(kept.map(([{ name }, entry]) => [name, entry])),
    language: { locale, wording: wordingFor(locale, options.messages) },
  };
  return parsed.success && findings.length === 0 ? success(parsed.data, submission) : failure(submission);
}
