import type { QueryResult } from 'kysely';

/** One connection, through whichever driver. */
export interface Connection {
  /** Runs a statement. One that takes more than `seconds` throws a `TimeLimitError`; 0 is no limit. */
  run(text: string, values: readonly unknown[], seconds: number): Promise<QueryResult<unknown>>;
  /** Whether the connection keeps the program from ending. */
  hold(isHeld: boolean): void;
  close(): Promise<void>;
  isOpen: boolean;
}

export interface Settings {
  readonly readOnly: boolean;
  /** In seconds; 0 is no limit. */
  readonly timeLimit: number;
}

/** A connection has ended, and another would not end on the same statement. */
export class WorthRetrying extends Error {}

export const CONNECT_TIMEOUT = 10_000;

/** A number where that is exact, and otherwise a bigint. */
export function exactInteger(digits: string): number | bigint {
  const number = Number(digits);
  return Number.isSafeInteger(number) ? number : BigInt(digits);
}
