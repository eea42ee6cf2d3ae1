import { Clapperboard } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { sceneCommands } from './commands';
import { InstanceInspector } from './instance-inspector';
import { InstanceList } from './instance-list';
import { LayerList } from './layer-list';
import { SceneEditor } from './scene-editor';
import { SceneSurface } from './scene-surface';

export default defineFeature({
  editors: [{ id: 'scene', icon: Clapperboard, title: ({ doc }, id) => doc.nameOf(id), component: SceneEditor }],
  inspector: [
    { order: 10, kinds: ['instance'], component: InstanceInspector },
    { order: 5, kinds: ['scene', 'layout'], component: LayerList },
  ],
  tree: [{ order: 22, component: InstanceList }],
  commands: sceneCommands,
  start: (session) => () => session.state(SceneSurface).close(),
});
