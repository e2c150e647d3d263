// Downloads so many rows as a workbook, and prints its size and how far the memory in use grew meanwhile.
import { randomBytes } from 'node:crypto';
import { defineTable } from 'lozenge';
import * as z from 'zod';

const count = Number(process.argv[2]);
const source = {
  rows: () => [],
  *batches() {
    for (let start = 0; start < count; start += 1000)
      yield Array.from({ length: 1000 }, (_, n) => ({
        id: start + n,
        note: randomBytes(150).toString('base64'),
      }));
  },
};
const table = defineTable(z.object({ id: z.int(), note: z.string() }), { downloads: ['xlsx'] });

function inUse() {
  // The second collection finds the buffers that the first has freed.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

let [bytes, step] = [0, 0];
const samples = [];
for await (const chunk of (await table.download(source, '/')).body) {
  bytes += chunk.length;
  if (bytes < step) continue;
  samples.push(inUse());
  step += 4e6;
}
console.log(JSON.stringify({ bytes, growth: Math.max(...samples) - samples[0] }));
