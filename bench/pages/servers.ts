import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { createServer, type AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { valuesOf } from './strikes.js';

export interface Answer {
  readonly status: number | undefined;
  readonly body: string;
  readonly milliseconds: number;
}

/** One whole request, on a new connection and with no compression. */
export async function request(url: string): Promise<Answer> {
  const start = performance.now();
  const [response] = (await once(get(url, { agent: false }), 'response')) as [IncomingMessage];
  const body = await text(response);
  return { status: response.statusCode, body, milliseconds: performance.now() - start };
}

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

const PYTHON = process.env.LOZENGE_BENCH_PYTHON ?? 'python3';

/** The version of a Python package, if it is installed. */
export function versionOf(name: string): string | undefined {
  const program = `from importlib.metadata import version; print(version('${name}'))`;
  const { status, stdout } = spawnSync(PYTHON, ['-c', program], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Starts contenders on loopback. Each method gives the address that its pages' paths follow. */
export class Servers {
  private readonly children: ChildProcess[] = [];

  private async start(
    command: string,
    parameters: (port: string) => string[],
    DATABASE: string,
  ): Promise<string> {
    const PORT = await freePort();
    const CHOICES = JSON.stringify({ damage: valuesOf('damage'), phase: valuesOf('phase') });
    const env = { ...process.env, PORT, HOST: '127.0.0.1', DATABASE, CHOICES, PYTHONDONTWRITEBYTECODE: '1' };
    const child = spawn(command, parameters(PORT), { env, stdio: ['ignore', 'ignore', 'pipe'] });
    const errors = text(child.stderr);
    this.children.push(child);
    const origin = `http://127.0.0.1:${PORT}`;
    while (!(await request(origin).catch(() => false))) {
      if (child.exitCode !== null) throw new Error(`A contender did not start:\n${await errors}`);
      await sleep(100);
    }
    return origin;
  }

  node(program: string, database: string): Promise<string> {
    const file = fileURLToPath(new URL(`programs/${program}.js`, import.meta.url));
    return this.start(process.execPath, () => [file], database);
  }

  django(database: string): Promise<string> {
    const parameters = ['-m', 'gunicorn', '--chdir', 'bench/programs', '--timeout', '120', 'strikes_admin'];
    return this.start(PYTHON, (port) => [...parameters, '--bind', `127.0.0.1:${port}`], database);
  }

  async datasette(file: string): Promise<string> {
    const origin = await this.start(PYTHON, (port) => ['-m', 'datasette', file, '--port', port], file);
    return `${origin}/${basename(file, '.db')}`;
  }

  async stop(): Promise<void> {
    const running = this.children.splice(0).filter((child) => child.kill());
    await Promise.all(running.map((child) => once(child, 'exit')));
  }
}
