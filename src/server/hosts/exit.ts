const GRACE_MILLISECONDS = 1000;

/** Lets the program end by itself, but does not let an open database pool keep it alive for long. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref();
}

/** Node lists no resource for the work of crypto, zlib or an addon, such as a database driver. Its report knows. */
function isLoopIdle(): boolean {
  const report = Object.assign(process.report, { excludeNetwork: true });
  const { libuv = [] } = report.getReport() as { libuv?: { type: string; is_active: boolean }[] };
  return libuv.some((handle) => handle.type === 'loop' && !handle.is_active);
}

/** Ends the program at once if nothing is left to do. Node would spend a tenth of a CGI hit tidying its heap. */
export function exitWhenIdle(): void {
  // An immediate would itself keep the loop active.
  setTimeout(() => {
    if (process.listenerCount('beforeExit') === 0 && isLoopIdle()) process.exit();
  });
}

/** Ends the program with a message for the person who started it, and no stack. */
export function quit(message: string, code: number): never {
  console.error(message);
  process.exit(code);
}
