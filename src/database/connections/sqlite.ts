import { spawn, type ChildProcess } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { TimeLimitError } from '../../tables/sources/time-limit.js';
import { WorthRetrying, type Connection, type Settings } from './connection.js';
import { findDrivers } from './find-driver.js';
import { sqliteProgram, type OpenRequest, type Reply, type RunRequest } from './sqlite-program.js';

export const SQLITE_DRIVERS = ['better-sqlite3', 'libsql'] as const;
export const IN_MEMORY = ':memory:';

/** The processes that are at work, which would not notice that their parent has ended. */
const working = new Set<ChildProcess>();
function stopWorking(): void {
  for (const child of working) child.kill('SIGKILL');
}

/**
 * A connection in a process of its own. The drivers block their thread, and neither can be interrupted from
 * another, so ending a process is the only way to stop a read.
 */
class SqliteProcess implements Connection {
  isOpen = true;
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private last: Promise<unknown> = Promise.resolve();
  private settle: ((outcome: Reply | Error) => void) | undefined;

  /** libsql aborts on text that is not UTF-8. Once it has, all of the file's connections read more carefully. */
  constructor(private readonly file: { hasAborted: boolean }) {
    // esbuild, under tsx, wraps functions in calls of `__name`.
    const program = `const __name = (value) => value; (${sqliteProgram.toString()})(require)`;
    this.child = spawn(process.execPath, ['-e', program], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      env: { ...process.env, NODE_OPTIONS: '' },
      windowsHide: true,
    });
    this.child.on('message', (reply: Reply) => this.settle?.(reply));
    this.ended = new Promise((done) => {
      const end = (cause: unknown): void => {
        this.isOpen = false;
        file.hasAborted ||= cause === 'SIGABRT';
        const Failure = cause === 'SIGABRT' ? WorthRetrying : Error;
        this.settle?.(new Failure('The process that held a SQLite connection has ended.', { cause }));
        done();
      };
      this.child.on('error', end).on('exit', (code, signal) => {
        end(signal ?? code);
      });
    });
  }

  private async exchange(request: OpenRequest | RunRequest, seconds: number): Promise<Reply> {
    if (!this.isOpen) throw new Error('This SQLite connection is closed.');
    let timer: NodeJS.Timeout | undefined;
    const outcome = await new Promise<Reply | Error>((settle) => {
      this.settle = settle;
      this.child.send(request);
      working.add(this.child);
      if (seconds === 0) return;
      timer = setTimeout(() => {
        this.isOpen = false;
        this.child.kill('SIGKILL');
        settle(new TimeLimitError(seconds));
      }, seconds * 1000);
    });
    clearTimeout(timer);
    working.delete(this.child);
    if (outcome instanceof Error) throw outcome;
    if (outcome.error) throw Object.assign(new Error(outcome.error.message), outcome.error);
    return outcome;
  }

  /** Requests take turns, since a transaction's caller may send several at once. */
  ask(request: OpenRequest | RunRequest, seconds: number): Promise<Reply> {
    const reply = this.last.then(() => this.exchange(request, seconds));
    this.last = reply.catch(() => undefined);
    return reply;
  }

  run(text: string, values: readonly unknown[], seconds: number): Promise<Reply> {
    return this.ask({ text, values, decodes: this.file.hasAborted }, seconds);
  }

  hold(isHeld: boolean): void {
    for (const handle of [this.child, this.child.channel]) handle?.[isHeld ? 'ref' : 'unref']();
  }

  close(): Promise<void> {
    this.isOpen = false;
    if (this.child.connected) this.child.disconnect();
    return this.ended;
  }
}

/** A file's times are coarse, so a second change just after a first may leave them as they were. */
const SETTLING_TIME = 2000;

/** Gives something that changes whenever any program writes to a database. */
export function fileVersion(file: string): () => string | undefined {
  const path = realpathSync(file);
  return () => {
    const files = [path, `${path}-wal`].map((each) => statSync(each, { throwIfNoEntry: false }));
    if (!files[0] || files.some((each) => each && Date.now() - each.ctimeMs < SETTLING_TIME))
      return undefined;
    return files.map((each) => each && [each.ino, each.size, each.ctimeMs].join()).join(' ');
  };
}

export function sqliteOpener(
  file: string,
  { readOnly, timeLimit }: Settings,
  driver: string | undefined,
): () => Promise<Connection> {
  const path = file === IN_MEMORY ? file : resolve(file);
  const drivers = findDrivers(driver === undefined ? SQLITE_DRIVERS : [driver], driver ?? 'libsql');
  // A write may have to wait for the slowest read.
  const pragmas = [
    `busy_timeout = ${Math.ceil(timeLimit + 5) * 1000}`,
    'foreign_keys = on',
    'cache_size = -16000',
    'mmap_size = 1000000000',
  ];
  if (readOnly) pragmas.push('query_only = on');
  if (!process.listeners('exit').includes(stopWorking)) process.on('exit', stopWorking);
  const shared = { hasAborted: false };
  return async () => {
    if (path !== IN_MEMORY && !statSync(path, { throwIfNoEntry: false })?.isFile())
      throw new Error('There is no such file. Check the path; to start a new database, make an empty file.');
    const connection = new SqliteProcess(shared);
    await connection.ask({ drivers, path, readOnly, pragmas }, 0).catch(async (error: unknown) => {
      await connection.close();
      throw error;
    });
    return connection;
  };
}
