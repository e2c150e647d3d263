import type { Part } from '../../locale/read-time.js';
import type { Rendering } from '../../render/scope.js';
import { uniqueId } from '../../widgets/unique-ids.js';
import type { Draft, Rows } from '../draft/draft.js';
import type { Entry } from '../draft/entry.js';
import type { Language } from '../read/form-result.js';
import type { Offers } from './offers.js';

/** What a failed submission adds to a field, an object, a list or a row. */
export interface Note {
  readonly id: string;
  readonly error?: string | undefined;
  readonly faults?: readonly Part[] | undefined;
}

/** One render of one form. */
export interface Showing {
  readonly rendering: Rendering;
  readonly language: Language;
  readonly offers: Offers | undefined;
  /** By the name under which each is sent. */
  readonly notes: Map<string, Note>;
  /** Where the form's own buttons send it, if not to its action. */
  readonly formaction: string | undefined;
  /** What a press of one of them was about. */
  readonly focus: Draft | Rows | Entry | undefined;
  /** Whether the next control should take the focus. */
  isFocusDue: boolean;
}

/** The note that the summary has made already, or else one with only an id. */
export function noteFor({ notes, rendering }: Showing, sent: string, ownId?: unknown): Note {
  return (
    (notes.size > 0 && notes.get(sent)) || {
      id: typeof ownId === 'string' ? ownId : uniqueId(rendering, sent),
    }
  );
}

/** Whether the control that is being made gets the focus. */
export function takeFocus(showing: Showing): boolean {
  const { isFocusDue } = showing;
  showing.isFocusDue = false;
  return isFocusDue;
}
