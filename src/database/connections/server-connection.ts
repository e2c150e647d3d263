import type { QueryResult } from 'kysely';
import { TimeLimitError } from '../../tables/sources/time-limit.js';
import type { Connection } from './connection.js';

/** What differs between the drivers of database servers. */
export interface Client {
  readonly events: { on(event: string, listener: () => void): unknown };
  readonly socket: { ref(): unknown; unref(): unknown };
  query(text: string, values: readonly unknown[]): Promise<QueryResult<unknown>>;
  /** The statement that sets the session's time limit. */
  limitTo(seconds: number): string;
  isTimeout(error: unknown): boolean;
  /** Whether the server ends the session with this error. */
  isFatal(error: unknown): boolean;
  end(): Promise<void>;
}

/** A connection whose server keeps the time limit. It is told only when the limit changes. */
export function serverConnection(client: Client): Connection {
  let limit: number | undefined;
  const connection: Connection = {
    isOpen: true,
    async run(text, values, seconds) {
      try {
        if (seconds !== limit) await client.query(client.limitTo(seconds), []);
        limit = seconds;
        return await client.query(text, values);
      } catch (cause) {
        if (client.isFatal(cause)) void connection.close();
        throw seconds > 0 && client.isTimeout(cause) ? new TimeLimitError(seconds, { cause }) : cause;
      }
    },
    hold: (isHeld) => void client.socket[isHeld ? 'ref' : 'unref'](),
    close() {
      connection.isOpen = false;
      return client.end().catch(() => undefined);
    },
  };
  for (const event of ['error', 'end']) client.events.on(event, () => (connection.isOpen = false));
  return connection;
}
