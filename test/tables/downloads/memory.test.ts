import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

it('writes a workbook in memory that does not grow with its rows', async () => {
  const program = ['--expose-gc', '--import=tsx', 'test/tables/support/export-workbook.ts', '100000'];
  const { bytes, growth } = JSON.parse((await promisify(execFile)(process.execPath, program)).stdout);
  expect(bytes).toBeGreaterThan(15e6);
  expect(growth).toBeLessThan(bytes / 5);
});
