const GRACE_MILLISECONDS = 1000;

/** Lets the program end by itself, but does not let an open database pool keep it alive for long. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref();
}

/** Ends the program as soon as nothing is left to do. Node would spend a tenth of a CGI hit tidying its heap. */
export function exitWhenIdle(): void {
  process.prependOnceListener('beforeExit', () => {
    // Another listener may have more work to start.
    if (process.listenerCount('beforeExit') === 0) process.exit();
  });
}

/** Ends the program with a message for the person who started it, and no stack. */
export function quit(message: string, code: number): never {
  console.error(message);
  process.exit(code);
}
