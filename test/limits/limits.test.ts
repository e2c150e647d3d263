import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { run, script } from 'lozenge/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ask } from '../server/support/requests.js';
import { CASES } from './cases.js';

/** Runs the program, which dies if it outgrows its heap or its time. A sheet may rightly hold far more than a request. */
async function capped(room) {
  const flags = [`--max-old-space-size=${room === 'sheet' ? 256 : 128}`, '--import=tsx'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, 'test/limits/program.ts', room], {
    timeout: 55_000,
  });
  return JSON.parse(stdout);
}

it.each(Object.keys(CASES))(
  'refuses by name what is past each limit of a %s, until that is raised',
  async (room) => {
    const expected = Object.entries(CASES[room]).map(([name, [, just]]) => [
      name,
      { far: true, isShort: true, ...(just && { just: true, raised: false }) },
    ]);
    expect(await capped(room)).toEqual(Object.fromEntries(expected));
  },
);

it('serves a page of bounded size to a request that is just within the limits', async () => {
  const { status, length } = await capped('within');
  expect(status).toBe('200');
  expect(length).toBeLessThan(2_000_000);
});

it("lets a request past Node's own limit reach the script, which names or raises its own", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const site = { '/': script(() => 'ok'), '/long': script({ limits: { urlBytes: 200_000 } }, () => 'ok') };
  const server = await run(site, { port: 0, host: '127.0.0.1', args: [] });
  log.mockRestore();
  onTestFinished(() => void server.close());
  const statusAt = async (path) =>
    (await ask(`http://127.0.0.1:${server.address().port}${path}?${'x'.repeat(150_000)}`)).status;
  expect([await statusAt('/'), await statusAt('/long')]).toEqual([414, 200]);
});
