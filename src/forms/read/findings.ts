import type * as z from 'zod';
import type { Locale } from '../../locale/locale.js';
import type { Phrase } from '../../locale/messages.js';
import type { Label } from '../../locale/translated.js';
import { issuePhrase } from '../../schema/issue-phrase.js';
import { blankValue } from '../draft/blanks.js';
import type { Place, Spot } from '../draft/draft.js';
import { needsAnswer } from '../fields/control-attributes.js';
import type { FormField } from '../fields/form-field.js';
import { isField } from '../fields/form-tree.js';
import { missingPhrase } from './error-messages.js';
import type { Problem, Submission } from './form-result.js';
import type { Reads } from './read-entries.js';

/** zod asks `parse` for a message only where the schema has none, so this marks the issues that are ours to word. */
const UNWORDED = '\0';
export const PARSING = { error: () => UNWORDED };

/** No schema takes it, so zod reports the field, and runs no refinement across fields on a value that is missing. */
const UNREADABLE = NaN;
/** These say no more than a schema's own message would. The others tell which part is wrong, or why. */
const GENERAL = ['numberUnreadable', 'choiceInvalid'];
/** A field's message is the first of these that has one for it. */
const RANKS = ['contested', 'precise', 'own', 'general', 'rest'] as const;

function about({ label }: { label: Label }, phraseIn: (locale: Locale) => Phrase): Problem {
  return {
    say({ locale, wording }) {
      const { key, values } = phraseIn(locale);
      return wording(key, { ...values, label });
    },
  };
}

function phraseOf(issue: z.core.$ZodIssue, node: Spot['node'], locale: Locale): Phrase {
  if (isField(node)) return issuePhrase(issue, node, locale);
  if (issue.code === 'too_small') return { key: 'rowsTooFew', values: { count: Number(issue.minimum) } };
  if (issue.code === 'too_big') return { key: 'rowsTooMany', values: { count: Number(issue.maximum) } };
  return { key: 'valueInvalid' };
}

function contestPhrase({ node, place: { draft } }: Spot): Phrase | undefined {
  if (node.kind === 'row')
    return draft.isContested ? { key: draft.id ? 'rowRestored' : 'rowContested' } : undefined;
  if (node.kind === 'list') return draft.list(node).isContested ? { key: 'listContested' } : undefined;
  return isField(node) && draft.entry(node).isContested ? { key: 'fieldContested' } : undefined;
}

/** What is wrong with a submission, gathered as it is checked. */
export class Findings {
  isContested = false;
  private readonly spots: ReadonlyMap<string, Spot>;
  private readonly best = new Map<string, { rank: number; problem: Problem }>();
  private readonly formProblems: Problem[] = [];

  constructor(
    spots: readonly Spot[],
    readonly reads: Reads,
  ) {
    this.spots = new Map(spots.map((spot) => [spot.name, spot]));
    for (const spot of spots) {
      const phrase = contestPhrase(spot);
      if (phrase)
        this.add(
          spot.name,
          'contested',
          about(spot.node, () => phrase),
        );
      this.isContested ||= phrase !== undefined;
    }
  }

  private add(name: string, kind: (typeof RANKS)[number], problem: Problem): void {
    const rank = RANKS.indexOf(kind);
    if (rank < (this.best.get(name)?.rank ?? Infinity)) this.best.set(name, { rank, problem });
  }

  has(name: string): boolean {
    return this.best.has(name);
  }

  /** What the schema gets for a field. It notes one that cannot be read, or is blank and may not be. */
  inputOf(field: FormField, place: Place): unknown {
    const name = place.name + field.local;
    const read = this.reads.get(place.sent + field.sent);
    if (read?.success === false) {
      const rank = GENERAL.includes(read.problem.key) ? 'general' : 'precise';
      this.add(name, rank, { ...about(field, () => read.problem), parts: read.parts });
      return UNREADABLE;
    }
    if (read?.data !== undefined) return read.data;
    if (needsAnswer(field, field.control))
      this.add(
        name,
        'general',
        about(field, () => missingPhrase(field)),
      );
    return blankValue(field);
  }

  /** Notes zod's issues with the value at `base`, each by the field, object or row that its path leads into. */
  addIssues(issues: readonly z.core.$ZodIssue[] = [], base: readonly PropertyKey[] = []): void {
    for (const issue of issues) {
      const keys = [...base, ...issue.path].map(String);
      const spot = keys
        .map((_, index) => this.spots.get(keys.slice(0, index + 1).join('.')))
        .findLast(Boolean);
      const isOwn = issue.message !== UNWORDED;
      const own: Problem = { say: ({ wording }) => (isOwn ? issue.message : wording('formInvalid')) };
      if (spot === undefined) this.formProblems.push(own);
      else if (isOwn) this.add(spot.name, 'own', own);
      else
        this.add(
          spot.name,
          'rest',
          about(spot.node, (locale) => phraseOf(issue, spot.node, locale)),
        );
    }
  }

  /** One problem for each field at fault, in the order of the page, and those of the whole form. */
  problems(): Pick<Submission, 'problems' | 'formProblems'> {
    const problems = new Map<string, Problem>();
    for (const name of this.spots.keys()) {
      const { problem } = this.best.get(name) ?? {};
      if (problem) problems.set(name, problem);
    }
    return { problems, formProblems: this.formProblems };
  }
}
