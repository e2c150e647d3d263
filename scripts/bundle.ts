import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));
const matching = (pattern: RegExp) => (id: string) => pattern.test(relative(root, id).replaceAll('\\', '/'));

/** Writes the package's JavaScript into `dir`, as a few files, since a CGI program pays for each that it opens. */
export async function bundle(dir: string): Promise<void> {
  await build({
    cwd: root,
    input: {
      index: 'src/index.ts',
      server: 'src/server/index.ts',
      'html-pl': 'src/html-pl/index.ts',
      kysely: 'src/database/index.ts',
      gateway: 'src/gateway/index.ts',
      sheets: 'src/sheets/index.ts',
      testing: 'src/testing/index.ts',
      cli: 'src/cli/main.ts',
      'storybook/index': 'src/storybook/index.ts',
      'storybook/preview': 'src/storybook/preview.ts',
      'storybook/is-server': 'src/storybook/is-server.ts',
    },
    // Every package, but for the bundler's own helpers and d3-array, of which the charts need three functions.
    external: /^(?!@oxc-project|d3-array|internmap)(node:|@|[a-z][\w-]+(?!.*\.ts$))/,
    platform: 'neutral',
    preserveEntrySignatures: 'strict',
    experimental: { attachDebugInfo: 'none' },
    output: {
      dir,
      chunkFileNames: 'chunks/[name].js',
      comments: false,
      // A group also takes what its files import, unless an earlier group has.
      codeSplitting: {
        groups: [
          { name: 'kit', test: matching(/^src\/(widgets|forms|render|tables)\/(?!downloads\/(xlsx|zip))/) },
          {
            name: 'server',
            test: matching(
              /^src\/server\/(?!index|hosts\/(listen|command-line)|request\/(multipart|uploads))/,
            ),
          },
        ],
      },
    },
  });
}
