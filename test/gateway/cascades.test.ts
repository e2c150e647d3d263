import { describe, expect, it } from 'vitest';
import { engines } from '../database/support/engines.js';
import { CASCADE, LABS, refers, staff } from './support/labs.js';
import { ownTables } from './support/own-tables.js';

describe.each(engines)('a cascade on $name', (engine) => {
  const { dialect } = engine;

  it('is shown to its end, and `onChange` hears of each row', async () => {
    const heard = [];
    const onChange = ({ action, resource, before }) => heard.push(`${action} ${resource} ${before.id}`);
    const page = await (await ownTables(engine, LABS)).visitor({ onChange }).open('/labs/1/delete');
    expect(page.texts('tbody td').join()).toMatch(/^Benches,2,Deleted too,Jars,3,Deleted too,Notes,1,/);
    await page.press('Delete');
    expect(heard.join()).toBe(
      'delete labs 1,delete benches 1,delete benches 2,delete jars 1,delete jars 2,delete jars 3,update notes 1',
    );
  });

  it('stops at any row that `can` or `where` keeps from the visitor, and at its limit', async () => {
    const { visitor, rows } = await ownTables(engine, LABS);
    const but = (test) => visitor({ can: (asked) => asked.action === 'read' || !test(asked) });
    for (const strict of [
      but(({ resource }) => resource === 'jars'),
      but(({ row }) => row?.locked === 1),
      but(({ resource, row }) => resource === 'notes' && row),
      visitor({}, { jars: { where: () => ({ id: [1, 2] }) } }),
    ]) {
      expect((await strict.open('/labs/1/delete')).texts('button')).toEqual([]);
      expect((await strict.post('/labs/1/delete')).status).toBe(409);
    }
    expect((await visitor({ maxBulkRows: 2 }).post('/labs/1/delete')).text).toContain('More than 2 records');
    expect(await rows('select count(*) from jars')).toEqual([[4]]);
  });

  it('says which counts it could not finish', async () => {
    const { visitor, run } = await ownTables(engine, LABS);
    await run(`insert into benches values ${Array.from({ length: 1100 }, (_, at) => `(${at + 10}, 2, 0)`)};
        insert into jars values (9, 1109);\ninsert into notes values (9, 9)`);
    expect((await visitor().open('/labs/2/delete')).texts('tbody td:nth-child(2)')).toEqual([
      'More than 1,000',
      'At least 1',
      'Not counted',
    ]);
  });

  it('takes rows that have no key, if `can` allows', async () => {
    const { visitor, rows } = await ownTables(
      engine,
      `${LABS};\ncreate table tags (jar integer, ${refers('jar', 'jars', CASCADE)});\ninsert into tags values (4), (4)`,
    );
    expect(
      (await visitor({ can: ({ resource }) => resource !== 'tags' }).post('/jars/4/delete')).status,
    ).toBe(409);
    const page = await visitor().open('/jars/4/delete');
    expect(page.texts('tbody td')).toEqual(['Tags', '2', 'Deleted too']);
    await page.press('Delete');
    expect(await rows('select * from tags')).toEqual([]);
  });

  it('does not follow from a form’s Remove, which gives no warning of it', async () => {
    const { visitor, rows } = await ownTables(engine, LABS);
    const form = await visitor({}, { labs: { owns: ['benches'] } }).open('/labs/2/edit');
    const page = await (await form.press(/^Remove/)).press('Save');
    expect([page.status, await rows('select count(*) from jars')]).toEqual([422, [[4]]]);
  });

  it('ends where rows refer to each other', async () => {
    const { visitor, rows } = await ownTables(
      engine,
      `${staff(CASCADE)};\ninsert into staff values (1, 'a', null), (2, 'b', 1), (3, 'c', 2), (4, 'd', 4);
        update staff set boss = 3 where id = 1`,
    );
    const page = await visitor().open('/staff/1/delete');
    expect(page.texts('tbody td')).toEqual(['Staff', '2', 'Deleted too']);
    await page.press('Delete');
    expect(await rows('select id from staff')).toEqual([[4]]);
  });

  it.skipIf(dialect === 'postgres')('follows a key that is blind to case', async () => {
    const code = `varchar(2) ${dialect === 'sqlite' ? 'collate nocase' : ''}`;
    const { visitor } = await ownTables(
      engine,
      `create table lands (id ${code} primary key);
        create table towns (id integer primary key, land ${code}, ${refers('land', 'lands', CASCADE)});
        insert into lands values ('US');\ninsert into towns values (1, 'us')`,
    );
    expect((await visitor().open('/lands/US/delete')).texts('tbody td')).toEqual([
      'Towns',
      '1',
      'Deleted too',
    ]);
  });
});
