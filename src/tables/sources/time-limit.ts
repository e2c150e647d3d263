/**
 * A read that was stopped because it took too long. A table that gets one from its source says so on its page.
 *
 * @example
 * const isSlow = (error: unknown): boolean => error instanceof TimeLimitError;
 */
export class TimeLimitError extends Error {
  override readonly name = 'TimeLimitError';

  constructor(
    readonly seconds: number,
    options?: ErrorOptions,
  ) {
    super(
      `A read was stopped at its limit of ${seconds} s. Add an index, or raise openDatabase's timeLimit.`,
      options,
    );
  }
}
