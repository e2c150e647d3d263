export interface Settings {
  readonly rounds: number;
  /** The numbers of rows in the databases. */
  readonly sizes: readonly number[];
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Takes a sample from each contender in turn, round after round, so that a busy moment costs them all alike. */
export async function interleave(
  rounds: number,
  samplers: readonly (() => Promise<number>)[],
): Promise<number[]> {
  const samples = samplers.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    // A different one goes first each round, so that none always inherits the same one's garbage.
    for (let turn = 0; turn < samplers.length; turn++) {
      const index = (turn * (round % 2 === 0 ? 1 : samplers.length - 1) + round) % samplers.length;
      samples[index]?.push(await (samplers[index] as () => Promise<number>)());
    }
  }
  return samples.map(median);
}

/** Runs `job` again and again for about `duration`, and gives the time for one run. Both are in milliseconds. */
export async function timeOf(job: () => unknown, duration: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  let elapsed;
  do {
    const result = job();
    if (result instanceof Promise) await result;
    runs++;
    elapsed = performance.now() - start;
  } while (elapsed < duration);
  return elapsed / runs;
}

export function printTable(rows: readonly (readonly string[])[]): void {
  const [header = [], ...body] = rows;
  for (const row of [header, header.map(() => '---'), ...body]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
