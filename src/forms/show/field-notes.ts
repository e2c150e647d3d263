import type { Locale } from '../../locale/locale.js';
import type { SummaryItem } from '../../widgets/controls/error-summary.js';
import { isFieldSpot, spotsIn, type Place, type Spot } from '../draft/draft.js';
import type { FormField } from '../fields/form-field.js';
import { isField } from '../fields/form-tree.js';
import type { Language, Submission } from '../read/form-result.js';
import { noteFor, type Note, type Showing } from './showing.js';

/** The user's own id for a field. In a list, every row would have it. */
export function ownId(field: FormField, place: Place): unknown {
  return place.sent === '' ? field.given.attributes?.id : undefined;
}

export function rowTitle({ label, number }: Place['titles'][number], { wording }: Language): string {
  return wording('rowTitle', { label, number });
}

/** A reminder for what was fine, but is lost because the form is shown again. */
function reminder(
  { node, place }: Spot,
  { press }: Submission,
  { locale, wording }: Language,
): string | undefined {
  if (!isField(node)) return undefined;
  const { files = [], texts } = place.draft.entry(node);
  if (files.length > 0)
    return wording('chooseFileAgain', { files: locale.lists().format(files.map(({ name }) => name)) });
  return press && node.control === 'password' && texts[0] ? wording('passwordAgain') : undefined;
}

/** The id of the control that should take the focus when a visitor follows a link to a field. */
function focusId({ control, given }: FormField, { id, faults }: Note, locale: Locale): string {
  if (control !== 'time' && control !== 'datetime' && (control !== 'date' || given.native)) return id;
  const parts = [...(control === 'time' ? [] : locale.dateOrder), 'hour', 'minute'] as const;
  const part = parts.find((each) => faults?.includes(each)) ?? parts[0];
  return `${id}-${given.native && part !== 'hour' && part !== 'minute' ? 'date' : part}`;
}

/** Where the summary leads for the spot at `index`: to its first control, or else to a list's Add button. */
function linkTo(spots: readonly Spot[], index: number, showing: Showing): string | undefined {
  const { name, sent, node } = spots[index] as Spot;
  for (let at = index; at === index || spots[at]?.name.startsWith(`${name}.`); at++) {
    const spot = spots[at] as Spot;
    if (!isFieldSpot(spot) || spot.node.control === 'hidden') continue;
    const note = noteFor(showing, spot.sent, ownId(spot.node, spot.place));
    showing.notes.set(spot.sent, note);
    return focusId(spot.node, note, showing.language.locale);
  }
  return node.kind === 'list' && node.buttons.add ? showing.notes.get(sent)?.id : undefined;
}

/** Notes a failed submission's errors for the fields that they are about, and lists them for the summary. */
export function noteErrors(top: Place, submission: Submission, showing: Showing): SummaryItem[] {
  const { language } = showing;
  const spots = spotsIn(top);
  const unplaced = new Map(submission.problems);
  const errors = spots.map((spot) => {
    const problem = submission.problems.get(spot.name);
    const error = problem?.say(language) ?? reminder(spot, submission, language);
    if (error === undefined) return undefined;
    const { id } = noteFor(showing, spot.sent, isField(spot.node) ? ownId(spot.node, spot.place) : undefined);
    showing.notes.set(spot.sent, { id, error, faults: problem?.parts });
    unplaced.delete(spot.name);
    return error;
  });
  const linked = spots.flatMap(({ place }, index) => {
    const error = errors[index];
    if (error === undefined) return [];
    const row = place.titles.map((title) => rowTitle(title, language)).join(', ');
    const message = row === '' ? error : language.wording('inRow', { row, message: error });
    return { message, id: linkTo(spots, index, showing) };
  });
  const general = [...submission.formProblems, ...unplaced.values()];
  return [...general.map(({ say }) => ({ message: say(language), id: undefined })), ...linked];
}
