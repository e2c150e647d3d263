import { html, type Content, type Html } from '../../render/template.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { formatNumber } from './formats.js';

/**
 * What `progress` takes.
 *
 * @example
 * const options: ProgressOptions = { label: 'Importing', total: 500 };
 */
export interface ProgressOptions {
  readonly label: Content;
  /** The amount that counts as finished. Default: 1. */
  readonly total?: number | undefined;
}

/**
 * A progress bar. Given an async iterable of amounts done, in a streamed page, it advances with no script:
 * each new percentage is sent as a new bar, and the style sheet shows the last.
 *
 * @example
 * async function* importAll() {
 *   for (let done = 1; done <= 500; done++) yield done;
 * }
 * progress(importAll(), { label: 'Importing', total: 500 });
 */
export function progress(done: number | AsyncIterable<number>, options: ProgressOptions): Html {
  checkKeys('progress', options, ['label', 'total']);
  const { label, total = 1 } = options;

  function percentOf(amount: number): number {
    if (!Number.isFinite(amount) || !(total >= 0)) {
      throw new TypeError(
        `Progress cannot be ${describe(amount)} of ${describe(total)}. Use numbers, 0 or more.`,
      );
    }
    // The small addition keeps 0.29 * 100 from counting as 28.
    return amount >= total ? 100 : Math.max(0, Math.floor((amount / total) * 100 + 1e-9));
  }

  function bar(percent: number): Html {
    const share = formatNumber(percent / 100, { style: 'percent' });
    return html`<label>${label} <strong>${share}</strong><progress max="100" value=${percent}></progress></label>`;
  }

  async function* bars(amounts: AsyncIterable<number>): AsyncGenerator<Html> {
    let shown = 0;
    yield bar(shown);
    for await (const amount of amounts) {
      if (percentOf(amount) !== shown) yield bar((shown = percentOf(amount)));
    }
  }

  return html`<div class="lz-progress">${typeof done === 'object' ? bars(done) : bar(percentOf(done))}</div>`;
}
