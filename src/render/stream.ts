import { joinChunks } from './output.js';
import { Pump, type Copier } from './pump.js';
import { Rendering, type Scope } from './scope.js';
import type { Content } from './template.js';

/**
 * Renders content to UTF-8 as it becomes ready. Promises and async iterables in child position are
 * awaited in order. Sources are read no faster than the stream is, and are closed if it is cancelled.
 *
 * @example
 * new Response(renderStream(table({ rows: slowRows() }), { url: request.url }));
 */
export function renderStream(content: Content, scope?: Scope): ReadableStream<Uint8Array> {
  return streamRendering(content, new Rendering(scope));
}

/** `renderStream`, for a caller that wants to read `rendering.status`. */
export function streamRendering(content: Content, rendering: Rendering): ReadableStream<Uint8Array> {
  let cancelled = false;
  let wake: (() => void) | undefined;

  async function waitForReader(): Promise<void> {
    if (!cancelled) await new Promise<void>((resolve) => (wake = resolve));
    if (cancelled) throw new Error('The reader cancelled the stream.');
  }

  return new ReadableStream<Uint8Array>({
    start(controller) {
      const pump = new Pump(rendering, {
        send(bytes) {
          if (!cancelled) controller.enqueue(bytes);
        },
        room: () => (cancelled || (controller.desiredSize ?? 0) <= 0 ? waitForReader() : undefined),
      });
      pump.run(content).then(
        () => {
          if (!cancelled) controller.close();
        },
        (error: unknown) => {
          controller.error(error);
        },
      );
    },
    pull() {
      wake?.();
    },
    cancel() {
      cancelled = true;
      wake?.();
    },
  });
}

/** Renders content whole, waiting for its lazy parts. If `signal` aborts, it stops reading them. */
export async function renderWhole(
  content: Content,
  rendering: Rendering,
  { signal, copy }: { readonly signal: () => AbortSignal; readonly copy?: Copier | undefined },
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  await new Pump(rendering, {
    copy,
    send(bytes) {
      chunks.push(bytes);
    },
    room() {
      // A page that is ready in one piece is not worth the cost of making the signal.
      if (chunks.length > 1) signal().throwIfAborted();
      return undefined;
    },
  }).run(content);
  return joinChunks(chunks);
}
