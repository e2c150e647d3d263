export { defineForm, type Form } from './define-form.js';
export { details } from './show/details.js';
export type { FieldOptions } from './fields/field-options.js';
export type { DefineFormOptions } from './form-options.js';
export type { FormResult } from './read/form-result.js';
export { parseDate, parseDateTime, parseTime } from './read/parse-prompt.js';
