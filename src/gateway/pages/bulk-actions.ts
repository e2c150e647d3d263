// What each bulk action asks, and what it then does.
import type { MessageKey } from '../../locale/messages.js';
import type { Label } from '../../locale/translated.js';
import type { Content } from '../../render/template.js';
import { submitButton } from '../../widgets/controls/button.js';
import { radioGroup } from '../../widgets/controls/choice-group.js';
import { form, hiddenFields } from '../../widgets/controls/form.js';
import { select } from '../../widgets/controls/select.js';
import type { Access } from '../access.js';
import { changeTo } from '../changes/change.js';
import { deleteWithOwned } from '../changes/deleting.js';
import { reportSince, writeChanges } from '../changes/write-changes.js';
import { OWN_ACTIONS } from '../resources/define-resource.js';
import type { Model } from '../resources/model.js';
import type { AnyRow, BulkAction } from '../resources/resource-options.js';
import { consequences } from './delete-page.js';
import type { PageRequest } from './page-request.js';
import { editedFields, recordForm } from './record-form.js';

export interface BulkStep {
  readonly label: Label;
  readonly title: MessageKey;
  readonly done: MessageKey;
  /** The form that confirms it. `carried` must go in that form. */
  readonly ask: (rows: readonly AnyRow[], carried: Content, cancel: Content) => Content;
  /** Undefined while the visitor still has something to answer. */
  readonly work: ((access: Access, rows: readonly AnyRow[]) => Promise<unknown>) | undefined;
}

/** The field to set: as it is chosen, and then beside its value. */
const [CHOSEN, CARRIED] = ['lz-choose', 'lz-field'];

const MOST_RADIOS = 10;

const setting =
  (model: Model, values: AnyRow): BulkStep['work'] =>
  (access, rows) =>
    writeChanges(
      access,
      model,
      rows.flatMap((row) => changeTo(row, values, Object.keys(values)) ?? []),
    );

function deleteStep(request: PageRequest): BulkStep {
  const label = request.access.words('recordDelete');
  return {
    ...{ label, title: 'bulkDeleteTitle', done: 'bulkDeleted' },
    async ask(rows, carried, cancel) {
      const { isBlocked, content } = await consequences(request, rows);
      return [
        content,
        isBlocked ? cancel : form({}, carried, submitButton(label, { kind: 'danger' }), cancel),
      ];
    },
    work: (access, rows) => deleteWithOwned(access, request.model, rows),
  };
}

async function setStep({ access, model }: PageRequest): Promise<BulkStep> {
  const { words, visit } = access;
  const fields = await editedFields(access, model);
  const step = { label: words('bulkSet'), title: 'bulkTitle', done: 'bulkChangedRows' } as const;
  const field = fields.find(({ name }) => name === (visit.body.get(CARRIED) ?? visit.body.get(CHOSEN)));
  if (field === undefined) {
    const choices = fields.map(({ name, label }) => ({ value: name, label }));
    const error = visit.body.has('lz-confirm') ? words('bulkFieldMissing') : undefined;
    const question = (choices.length > MOST_RADIOS ? select : radioGroup)(CHOSEN, {
      label: words('bulkField'),
      choices,
      error,
    });
    return {
      ...step,
      work: undefined,
      ask: (_, carried, cancel) => form({}, question, carried, submitButton(words('continue')), cancel),
    };
  }
  const valueForm = await recordForm(access, model, [field], []);
  const result = visit.body.has(CARRIED)
    ? await valueForm.parse(visit.body, { locale: visit.locale })
    : undefined;
  return {
    ...step,
    work: result?.success ? setting(model, { [field.name]: result.data[field.name] }) : undefined,
    ask: (rows, carried, actions) =>
      valueForm.view({
        result,
        actions,
        submit: words('bulkSetButton', { count: rows.length }),
        layout: () => [carried, hiddenFields([[CARRIED, field.name]])],
      }),
  };
}

/** The user's function writes as it likes, so the rows are read again to learn what it did to them. */
async function runOwn(
  access: Access,
  model: Model,
  { run }: BulkAction<AnyRow, AnyRow>,
  rows: readonly AnyRow[],
): Promise<void> {
  await run?.({ rows: rows.map((row) => ({ ...row })), db: access.db, context: access.visit.context });
  await reportSince(access, model, rows);
}

export async function bulkStep(request: PageRequest, name: string): Promise<BulkStep> {
  if (name === OWN_ACTIONS.delete) return deleteStep(request);
  if (name === OWN_ACTIONS.set) return setStep(request);
  const { model } = request;
  const action = model.options.actions?.[name] as BulkAction<AnyRow, AnyRow>;
  const { label, kind, set } = action;
  return {
    ...{ label, title: 'bulkTitle', done: 'bulkDone' },
    ask: (_, carried, cancel) => form({}, carried, submitButton(label, { kind }), cancel),
    work: set ? setting(model, set) : (access, rows) => runOwn(access, model, action, rows),
  };
}
