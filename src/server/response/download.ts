import { fileNameParameters } from '../../render/file-name.js';
import { checkKeys, describe } from '../../schema/check-options.js';
import { Payload, Reply } from './reply.js';

/**
 * What `download` takes.
 *
 * @example
 * const scan: DownloadOptions = { name: 'Zoë.png', type: 'image/png', inline: true };
 */
export interface DownloadOptions {
  /** The name to save it under, in any script. Default: a `File`'s own. */
  readonly name?: string | undefined;
  /** Default: a `Blob`'s own, or plain text for a string, or else `application/octet-stream`. */
  readonly type?: string | undefined;
  /** Shows it in the browser, if it is a raster image, a PDF or plain text. Default: `false`. */
  readonly inline?: boolean | undefined;
}

const UNKNOWN = 'application/octet-stream';
/** Outside quotes, a comma would start a second type, which is the one that a browser believes. */
const MEDIA_TYPE = /^([\w.+-]+\/[\w.+-]+)((?: *; *[\w.+-]+=(?:[\w.+-]+|"[ !#-[\]-~]*"))*)[ ;]*$/;
const SHOWN = /^(image\/(png|jpeg|gif|webp|avif|bmp)|application\/pdf|text\/plain)$/;
/** A page may load these from its own site whatever their disposition, so they lose their type. */
const RUNS = /script|^text\/(css|html)$|^application\/(wasm|xhtml\+xml)$/;

/**
 * Sends a file. Whatever its name and type, it cannot run as a page or a script, so it may be a visitor's.
 *
 * @example
 * download(await openAsBlob('scans/7.png'), { name: 'Zoë.png', type: 'image/png', inline: true });
 */
export function download(
  content: Blob | string | Uint8Array | ReadableStream<Uint8Array>,
  options: DownloadOptions = {},
): Reply {
  checkKeys('download', options, ['name', 'type', 'inline']);
  const isText = typeof content === 'string';
  const body = isText || content instanceof Uint8Array ? new Blob([content as BlobPart]) : content;
  if (!(body instanceof Blob) && !(body instanceof ReadableStream)) {
    throw new TypeError(
      `download cannot send ${describe(body)}. Pass a File, Blob, string, bytes or ReadableStream.`,
    );
  }
  const own = isText ? 'text/plain; charset=utf-8' : body instanceof Blob ? body.type : '';
  const [, named = UNKNOWN, parameters = ''] = MEDIA_TYPE.exec((options.type ?? own).trim()) ?? [];
  const essence = named.toLowerCase();
  const name = options.name ?? (body instanceof File ? body.name : '');
  const isShown = options.inline === true && SHOWN.test(essence);
  const headers = {
    'content-type': RUNS.test(essence) ? UNKNOWN : essence + parameters,
    'content-length': body instanceof Blob ? String(body.size) : undefined,
    'content-disposition': (isShown ? 'inline' : 'attachment') + (name && fileNameParameters(name)),
    'x-content-type-options': 'nosniff',
    // Browsers' PDF viewers refuse to work in a sandbox.
    'content-security-policy': `script-src 'none'${isShown && essence === 'application/pdf' ? '' : '; sandbox'}`,
  };
  return new Reply(new Payload(body), { headers });
}
