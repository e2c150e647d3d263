import type { ZipDeflate } from 'fflate';
import { missingPackage } from '../../schema/missing-package.js';

/** fflate writes no Zip64, so a longer archive would be corrupt. */
const MOST_BYTES = 2 ** 32 - 2 ** 20;

/** A zip archive, written one entry after another. */
export interface ZipWriter {
  /** Ends the entry before, and starts another. */
  start(path: string, text: string): void;
  write(text: string): void;
  end(): void;
  /** The bytes that are ready. */
  take(): Uint8Array[];
}

async function loadFflate(): Promise<typeof import('fflate')> {
  // Bundlers forgive a missing package only if its import stands directly in a `try`.
  try {
    return await import('fflate');
  } catch (cause) {
    throw missingPackage('An xlsx download', 'fflate', cause);
  }
}

export async function zipWriter(): Promise<ZipWriter> {
  const fflate = await loadFflate();
  const encoder = new TextEncoder();
  const ready: Uint8Array[] = [];
  let size = 0;
  let entry: ZipDeflate | undefined;
  const zip = new fflate.Zip((error, bytes) => {
    if (error) throw error;
    size += bytes.length;
    if (size > MOST_BYTES) throw new RangeError('An xlsx download cannot pass 4 GB. Download CSV instead.');
    if (bytes.length > 0) ready.push(bytes);
  });
  const write = (text: string, isLast = false): void => entry?.push(encoder.encode(text), isLast);
  return {
    start(path, text) {
      write('', true);
      entry = new fflate.ZipDeflate(path, { level: 1 });
      zip.add(entry);
      write(text);
    },
    write,
    end() {
      write('', true);
      zip.end();
    },
    take: () => ready.splice(0),
  };
}
