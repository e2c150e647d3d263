import type { MessageKey } from '../../locale/messages.js';
import { html, type Content, type Html } from '../../render/template.js';
import { describe } from '../../schema/check-options.js';
import type { page } from '../../widgets/page/page.js';
import { say } from '../../widgets/scope.js';

/**
 * Return or throw one to answer with an error page in the script's theme and language. The visitor reads
 * the explanation, and `onError` is not told.
 *
 * @example
 * if (context.user === undefined) throw new HttpError(403, 'Only staff may see exams.');
 */
export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    /** From 400 to 599. */
    readonly status: number,
    /** Default: a sentence that suits the status. */
    readonly explanation?: Content,
    options?: ErrorOptions,
  ) {
    super(typeof explanation === 'string' ? explanation : `Status ${status}`, options);
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`An HttpError's status cannot be ${describe(status)}. Use one from 400 to 599.`);
    }
  }
}

/**
 * A 404 page, to return or throw.
 *
 * @example
 * script(({ pathInfo }) => reports.get(pathInfo) ?? notFound('There is no such report.'));
 */
export function notFound(explanation?: Content): HttpError {
  return new HttpError(404, explanation);
}

const WORDING: Readonly<Record<number, readonly [title: MessageKey, text: MessageKey]>> = {
  401: ['unauthorizedTitle', 'unauthorized'],
  403: ['forbiddenTitle', 'forbidden'],
  404: ['notFoundTitle', 'notFound'],
  410: ['notFoundTitle', 'notFound'],
  413: ['tooLargeTitle', 'badRequest'],
  414: ['tooLargeTitle', 'badRequest'],
  431: ['tooLargeTitle', 'badRequest'],
};

export function errorPage({ status, explanation }: HttpError, sitePage: typeof page): Html {
  const [title, text] =
    WORDING[status] ??
    (status < 500 ? ['badRequestTitle', 'badRequest'] : ['serverErrorTitle', 'serverError']);
  // Not a `p`, which could not hold an explanation that has paragraphs or lists of its own.
  return sitePage({ title: say(title) }, html`<div>${explanation ?? say(text)}</div>`);
}
