import type { Connection } from './connection.js';

/** Most statements end sooner than a connection opens, so one waits this long before another is opened. */
const PATIENCE = 10;
const IDLE_TIME = 30_000;

interface Waiter {
  resolve(connection: Connection): void;
  reject(error: unknown): void;
}

/** Connections that are opened as they are needed. Idle ones do not keep the program alive. */
export class Pool {
  private readonly idle: { connection: Connection; timer: NodeJS.Timeout }[] = [];
  private readonly waiting: Waiter[] = [];
  private busy = 0;
  private opening = 0;
  /** Settles once those that are being opened have been. */
  private opened: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly open: () => Promise<Connection>,
    private readonly size: number,
  ) {}

  take(): Promise<Connection> {
    for (let last = this.idle.pop(); last; last = this.idle.pop()) {
      clearTimeout(last.timer);
      if (!last.connection.isOpen) continue;
      last.connection.hold(true);
      this.busy++;
      return Promise.resolve(last.connection);
    }
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      if (this.busy + this.opening === 0) this.grow();
      else setTimeout(this.grow, PATIENCE);
    });
  }

  /** A new connection, in the place of one that was taken and has ended. */
  replace(): Promise<Connection> {
    return this.open();
  }

  give(connection: Connection): void {
    const waiter = connection.isOpen ? this.waiting.shift() : undefined;
    if (waiter) {
      waiter.resolve(connection);
      return;
    }
    this.busy--;
    if (!connection.isOpen) this.grow();
    else if (this.isClosed) void connection.close();
    else {
      connection.hold(false);
      this.idle.push({ connection, timer: setTimeout(this.shrink, IDLE_TIME).unref() });
    }
  }

  async close(): Promise<void> {
    await this.opened;
    this.isClosed = true;
    const closing = this.idle.splice(0).map(({ connection, timer }) => {
      clearTimeout(timer);
      connection.hold(true);
      return connection.close();
    });
    await Promise.all(closing);
  }

  private readonly grow = (): void => {
    if (this.waiting.length <= this.opening || this.busy + this.opening >= this.size) return;
    this.opening++;
    const attempt = this.open().then(
      (connection) => {
        this.opening--;
        this.busy++;
        this.give(connection);
      },
      (error: unknown) => {
        this.opening--;
        // A server that has no room for one more connection can still serve through those that it has.
        if (this.busy > 0) return;
        this.waiting.shift()?.reject(error);
        this.grow();
      },
    );
    this.opened = Promise.all([this.opened, attempt]).then(() => undefined);
  };

  /** The last connection stays, since it may hold a database in memory. */
  private readonly shrink = (): void => {
    if (this.idle.length + this.busy > 1) void this.idle.shift()?.connection.close();
  };
}
