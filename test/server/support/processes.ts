import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, onTestFinished } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A folder that lasts as long as the test file, with an empty `uploads` in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'lozenge-test-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const uploads = join(folder, 'uploads');
  mkdirSync(uploads);
  return { folder, uploads };
}

/** A program.ts as JavaScript, which starts several times faster than it would through tsx. */
export function buildProgram(folder, source = here('program.ts')) {
  symlinkSync(here('../../../node_modules'), join(folder, 'node_modules'), 'junction');
  buildSync({
    entryPoints: [source],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    tsconfig: here('../../../tsconfig.json'),
    ...{ bundle: true, splitting: true, packages: 'external', format: 'esm', platform: 'node' },
  });
  return join(folder, 'program.mjs');
}

export function start(program, { args = [], env = {} } = {}) {
  const child = spawn(process.execPath, [program, ...args], { env });
  child.stdin.on('error', () => undefined);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function execute(program, { input, keepOpen = false, ...options } = {}) {
  const child = start(program, options);
  if (input !== undefined) child.stdin.write(input);
  if (!keepOpen) child.stdin.end();
  const [stdout, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { stdout, stderr, code };
}

/** What a web server would make of a CGI program's output. */
export function cgiResponse({ stdout, code }) {
  const end = stdout.indexOf('\r\n\r\n');
  const [first, ...lines] = stdout.toString('latin1', 0, end).split('\r\n');
  const status = Number(/^Status: (\d+) /.exec(first)[1]);
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(stdout.subarray(end + 4)),
    pull: (controller) =>
      code !== 0 && status < 500 ? controller.error(new Error('Broken')) : controller.close(),
  });
  const headers = new Headers(lines.map((line) => line.split(/: (.*)/, 2)));
  const decoded = headers.has('content-encoding') ? body.pipeThrough(new DecompressionStream('gzip')) : body;
  return new Response(status === 304 ? null : decoded, { status, headers });
}
