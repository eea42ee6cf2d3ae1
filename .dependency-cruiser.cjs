const TESTS = '\\.test\\.ts$';
/** What must run in Node as well as in a browser. */
const HEADLESS = [
  '^runtime/(project|compiler|world|network)/',
  '^runtime/scripting/(?!shader-effects\\.ts)',
  '^runtime/extension/(?!view\\.ts)',
  '^extensions/[^/]+/index\\.ts$',
  '^src/(document|formats|cli)/',
];

const rule = (name, from, to) => ({ name, severity: 'error', from: { pathNot: TESTS, ...from }, to });

module.exports = {
  forbidden: [
    rule('runtime-stands-alone', { path: '^runtime/' }, { path: '^(src|extensions)/' }),
    rule('extensions-ignore-the-editor', { path: '^extensions/' }, { path: '^src/' }),
    rule(
      'extensions-use-the-public-api',
      { path: '^extensions/' },
      { path: '^runtime/', pathNot: '^runtime/extension/(index|view|network)\\.ts$' },
    ),
    rule(
      'extensions-stay-apart',
      { path: '^extensions/([^/]+)/' },
      { path: '^extensions/', pathNot: '^extensions/$1/' },
    ),
    rule('no-yjs-in-games', { path: '^(runtime|extensions)/' }, { path: 'node_modules/(yjs|y-[^/]+)/' }),
    rule(
      'headless-code-needs-no-browser',
      { path: HEADLESS },
      {
        reachable: true,
        path: [
          'node_modules/(pixi[^/]*|@pixi|preact|@preact/signals|dexie)/',
          '^runtime/(view|player)/',
          '^src/(app|ui|widgets|features|storage)/',
        ],
      },
    ),
    rule(
      'features-stay-apart',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/', pathNot: '^src/features/$1/' },
    ),
    rule('shared-code-ignores-features', { path: '^src/(ui|widgets|storage)/' }, { path: '^src/features/' }),
    rule(
      'ui-knows-nothing-of-games',
      { path: '^src/ui/' },
      { path: '^(runtime|extensions|src/(document|formats|storage|widgets))/' },
    ),
    rule(
      'sandboxed-code-ignores-the-editor',
      { path: '^src/(plugins|story)/' },
      { path: '^src/', pathNot: '^src/(plugins|story)/' },
    ),
    rule('imports-resolve', {}, { couldNotResolve: true, pathNot: '^virtual:' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'default', 'types'],
      mainFields: ['module', 'main'],
    },
  },
};
