import { gameTypes, pluginTypes } from 'virtual:api-types';
import { UserError } from '../../../runtime/project/message';
import { encodeText } from '../text';
import { MANIFEST, type PluginPackage, packageOf } from './package';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <rect x="2" y="2" width="20" height="20" rx="6" fill="#6349e0" />
  <path d="M12 7v10M7 12h10" stroke="#fff" stroke-width="2.5" stroke-linecap="round" />
</svg>
`;

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'ESNext',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    allowJs: true,
    noEmit: true,
  },
};

function mainSource(name: string): string {
  return `import { definePlugin, project, property, t, ui } from 'playloom/plugin';

function addGreeting() {
  return project.edit(t('Add a greeting'), (edit) => {
    const properties = { text: String(project.settings.greeting) };
    const object = edit.add(project.scene.id, 'objects', { name: 'Greeting', type: 'text.text', properties });
    edit.add(project.scene.id, 'instances', { object, x: 100, y: 100 });
  });
}

export default definePlugin({
  settings: { greeting: property.string('Hello!') },
  panels: [
    {
      id: 'main',
      name: ${JSON.stringify(name)},
      render: () => [
        t('Objects in this scene: {{count}}', { count: project.objects.length }),
        ui.button(t('Add a greeting'), addGreeting),
      ],
    },
  ],
});
`;
}

/** A small plugin that works as it is, with the types for an editor that knows TypeScript. */
export function scaffoldPlugin(wanted: string): PluginPackage {
  const name = wanted.trim();
  const id =
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^[^a-z]+|-$/g, '') || 'my-plugin';
  if (!name || name.length > 60) throw new UserError('Give the plugin a name of 1 to 60 letters.');
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const manifest = {
    id: id.slice(0, 60),
    name,
    version: '0.1.0',
    description: 'Adds a greeting to the scene.',
    main: 'main.ts',
    icon: 'icon.svg',
    dependencies: {},
    permissions: ['edit'],
  };
  const files = {
    [MANIFEST]: json(manifest),
    'main.ts': mainSource(name),
    'icon.svg': ICON,
    'locales/es.json': json({
      'Add a greeting': 'Añadir un saludo',
      'Objects in this scene: {{count}}': 'Objetos en esta escena: {{count}}',
    }),
    'tsconfig.json': json(TSCONFIG),
    'types/playloom-plugin.d.ts': pluginTypes,
    'types/playloom.d.ts': gameTypes,
  };
  return packageOf(new Map(Object.entries(files).map(([path, text]) => [path, encodeText(text)])));
}
