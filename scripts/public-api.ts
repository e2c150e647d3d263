import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, (path) => ts.sys.readFile(path)) as {
    config: unknown;
  };
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

/** Where the build puts a source file's types. */
export const declarationsOf = (file: string): string => `dist/types/${file.replace(/\.ts$/, '.d.ts')}`;

export interface Export {
  readonly entry: string;
  readonly name: string;
  readonly symbol: ts.Symbol;
}

/** Everything that the entry points export. `locate` may turn an entry's source file into another, such as its declarations. */
export function publicApi(locate = (file: string): string => file): {
  program: ts.Program;
  checker: ts.TypeChecker;
  exports: Export[];
} {
  const options = compilerOptions();
  const entries = Object.entries(options.paths ?? {}).map(([entry, [file = '']]) => ({
    entry,
    file: root + locate(file.slice(2)),
  }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    // One entry point may import another by its public name.
    { ...options, paths: Object.fromEntries(entries.map(({ entry, file }) => [entry, [file]])) },
  );
  const checker = program.getTypeChecker();
  const exports = entries.flatMap(({ entry, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (module === undefined) throw new Error(`Cannot read ${file}. Run \`npm run build\` first.`);
    return checker
      .getExportsOfModule(module)
      .map((symbol) => ({ entry, name: symbol.name, symbol: original(checker, symbol) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  });
  return { program, checker, exports };
}

/** The symbol that an import or a re-export stands for. */
export function original(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function docOf(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
): { text: string; example: string | undefined } {
  const example = symbol.getJsDocTags(checker).find((tag) => tag.name === 'example');
  return {
    text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    example: example && ts.displayPartsToString(example.text),
  };
}
