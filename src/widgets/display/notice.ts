import { html, type Content, type Html } from '../../render/template.js';
import { checkChoice, checkKeys } from '../../schema/check-options.js';
import { say } from '../scope.js';

const PREFIXES = {
  info: 'noticeInfo',
  success: 'noticeSuccess',
  warning: 'noticeWarning',
  error: 'noticeError',
} as const;

/**
 * A message in a box. Its kind is given in words as well as colour.
 *
 * @example
 * notice('The report was saved.', { kind: 'success' });
 */
export function notice(
  content: Content,
  options: {
    /** Default: `'info'`. */
    readonly kind?: 'info' | 'success' | 'warning' | 'error' | undefined;
  } = {},
): Html {
  checkKeys('notice', options, ['kind']);
  const kind = checkChoice("A notice's kind", options.kind ?? 'info', [
    'info',
    'success',
    'warning',
    'error',
  ]);
  const role = kind === 'error' ? 'alert' : 'status';
  return html`<div class="lz-notice lz-notice-${kind}" role=${role}><strong>${say(PREFIXES[kind])}</strong> ${content}</div>`;
}
