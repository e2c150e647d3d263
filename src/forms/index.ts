export { defineForm, type Form } from './define-form.js';
export { details, type DetailsOptions } from './show/details.js';
export type { FieldName as FormFieldName, FormInput, FormValues } from './fields/field-names.js';
export type { FieldOptions } from './fields/field-options.js';
export type { Lookup, LookupMatch } from './fields/lookup.js';
export type { DefineFormOptions, FormViewOptions } from './form-options.js';
export type { FormResult } from './read/form-result.js';
export { parseDate, parseDateTime, parseTime } from './read/parse-prompt.js';
