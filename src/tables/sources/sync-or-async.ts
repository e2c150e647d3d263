/**
 * Work that may have to wait for a source. It is written once, and run either way: a render cannot wait,
 * and with an array it need not.
 */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** `yield* answer(value)` stands for `await value`. */
export function* answer<Value>(value: Value): Steps<Awaited<Value>> {
  return (yield value) as Awaited<Value>;
}

class Together {
  constructor(readonly all: readonly Steps<unknown>[]) {}
}

type Results<All> = {
  -readonly [Place in keyof All]: All[Place] extends Steps<infer Result> ? Result : never;
};

/** `yield* together(all)` stands for `await Promise.all(all)`. */
export function* together<const All extends readonly Steps<unknown>[]>(all: All): Steps<Results<All>> {
  return (yield new Together(all)) as Results<All>;
}

export async function runAwaiting<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    const { value } = step;
    step = await (
      value instanceof Together ? Promise.all(value.all.map(runAwaiting)) : Promise.resolve(value)
    ).then(
      (result) => steps.next(result),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** For a source that gives no promises. */
export function runAtOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done)
    step = steps.next(step.value instanceof Together ? step.value.all.map(runAtOnce) : step.value);
  return step.value;
}
