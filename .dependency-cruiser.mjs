/** The rooms, lowest floor first. */
const floors = [
  ['src/schema', 'src/locale', 'src/context', 'themes'],
  ['src/render'],
  ['src/widgets'],
  ['src/forms', 'src/tables', 'src/sheets', 'src/server', 'src/testing'],
  ['src/database'],
  ['src/gateway', 'src/html-pl'],
  ['src/cli'],
];
/** The one door within a floor: typed text is read in a locale. */
const doors = { 'src/schema': 'src/locale' };
const mayUseNode = ['src/server', 'src/database', 'src/gateway', 'src/html-pl', 'src/cli', 'src/storybook'];

const inRooms = (rooms) => `^(${rooms.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const kit = { path: inRooms(floors.flat()) };

function downwardOnly(room, level) {
  const closed = floors
    .slice(level)
    .flat()
    .filter((other) => other !== room && other !== doors[room]);
  const path = ['^src/index', ...closed.map((other) => `^${other}/`)];
  return forbid('imports-run-downward', { path: inRooms([room]) }, { path });
}

export default {
  forbidden: [
    forbid('no-cycle', {}, { circular: true }),
    ...floors.flatMap((rooms, level) => rooms.map((room) => downwardOnly(room, level))),
    forbid(
      'widgets-bundle-without-node',
      { ...kit, pathNot: inRooms(mayUseNode) },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'only-render-knows-lit',
      { ...kit, pathNot: '^src/render/' },
      { path: 'node_modules/(lit|lit-html|@lit-labs)/' },
    ),
    forbid(
      'only-database-writes-sql',
      { ...kit, pathNot: '^src/database/' },
      { path: 'node_modules/kysely/', dependencyTypesNot: ['type-only'] },
    ),
    // It runs in a user's Storybook, and must share that user's copy of the kit.
    forbid('storybook-uses-the-entry', { path: '^src/storybook/' }, { path: '^src/(?!index|storybook/)' }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
  ],
  options: {
    // Counts imports of types too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'types', 'default'],
    },
  },
};
