import { join, resolve } from 'node:path';
import Sqlite from 'libsql';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { hosts } from '../server/support/hosts.js';
import { buildProgram, workspace } from '../server/support/processes.js';
import { jarsIn } from './support/jars.js';
import { visitorOf } from './support/visitor.js';

const space = workspace();
const sqlite = new Sqlite(join(space.folder, 'jars.db'));
sqlite.exec(
  `create table jars (code text primary key, name text); insert into jars values ('a/b, é?', 'Jam')`,
);
const { db, site } = await jarsIn(space.folder);
afterAll(() => db.destroy());

const program = buildProgram(space.folder, resolve('test/gateway/support/program.ts'));

describe.each(Object.entries(hosts(space, program, site)))('a gateway under %s', (name, start) => {
  it('leads from its index to a saved record, below its own path and with the context', async () => {
    const { origin, prefix, send, stop = () => undefined } = await start();
    onTestFinished(stop);
    async function below(request) {
      const { pathname, search } = new URL(request.url);
      expect(pathname.slice(0, prefix.length)).toBe(prefix);
      const body = request.body ? await request.arrayBuffer() : undefined;
      return send(pathname.slice(prefix.length) + search, {
        method: request.method,
        headers: request.headers,
        body,
      });
    }
    const visitor = visitorOf(below, { origin });
    const list = await (await visitor.open(`${prefix}/?cx_study=7`)).follow('Jars', 'main');
    const form = await (await list.follow('a/b, é?')).follow('Edit');
    const saved = await form.press('Save', { name });
    expect([saved.texts('h1'), saved.url.searchParams.get('cx_study')]).toEqual([[name], '7']);
    expect(saved.texts('.lz-notice')[0]).toContain(name);
    const styles = await visitor.open(
      new URL(saved.document.querySelector('link[rel=stylesheet]').getAttribute('href'), saved.url),
    );
    expect(styles.headers.get('content-type')).toContain('text/css');
  });
});
