// Tries one room's limits, and prints what came of each: far past it, just past it, and just past it once raised.
import { CASES, visit } from './cases.js';

const room = process.argv[2];
const results = {};

for (const [name, [words, just, far, send]] of Object.entries(CASES[room] ?? {})) {
  const refusal = await send({}, far);
  results[name] = { far: words.test(refusal), isShort: refusal.length < 500_000 };
  if (just === undefined) continue;
  results[name].just = words.test(await send({}, just));
  results[name].raised = words.test(await send({ [name]: 1e9 }, just));
}

if (room === 'within') {
  const context = Array.from({ length: 100 }, (_, n) => `cx_${n}=${'x'.repeat(32)}`).join('&');
  const answer = await visit({}, `/?${context}&${'abc&'.repeat(800)}size=100`);
  Object.assign(results, { status: answer.slice(0, 3), length: answer.length });
}

console.log(JSON.stringify(results));
