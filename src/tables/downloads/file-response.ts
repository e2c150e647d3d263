import { fileNameParameters } from '../../render/file-name.js';
import { csvFile } from './csv-file.js';
import type { Chunks, DownloadFile } from './download-file.js';
import { jsonFile } from './json-file.js';

/** Loaded on demand, since a CGI program pays for every module on every hit. */
async function* xlsxFile<Row>(file: DownloadFile<Row>): Chunks {
  yield* (await import('./xlsx-file.js')).xlsxFile(file);
}

const WRITERS = {
  csv: { write: csvFile, type: 'text/csv; charset=utf-8' },
  xlsx: { write: xlsxFile, type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  json: { write: jsonFile, type: 'application/json' },
};

function respond<Row>(
  file: DownloadFile<Row>,
  chunks: Chunks,
  taken: Awaited<ReturnType<Chunks['next']>>[],
): Response {
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = taken.pop() ?? (await chunks.next());
        if (done) controller.close();
        else controller.enqueue(typeof value === 'string' ? encoder.encode(value) : value);
      },
      async cancel() {
        await chunks.return();
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, {
    headers: {
      'content-type': WRITERS[file.format].type,
      'content-disposition': `attachment${fileNameParameters(file.filename)}`,
    },
  });
}

/** A download that reads its rows only as fast as it is read itself, and stops when the reader leaves. */
export function fileResponse<Row>(file: DownloadFile<Row>): Response {
  return respond(file, WRITERS[file.format].write(file), []);
}

/** The same once the first rows have come, so that a failure before them is a rejection and not a broken file. */
export async function startedFileResponse<Row>(file: DownloadFile<Row>): Promise<Response> {
  const chunks = WRITERS[file.format].write(file);
  return respond(file, chunks, [await chunks.next()]);
}
