import { Clapperboard } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { LayerInspector, SceneInspector, SharedInspector } from './scene-inspector';
import { addScene, SceneList } from './scene-list';

export default defineFeature({
  tree: [{ order: 10, component: SceneList }],
  inspector: [
    { order: 0, kinds: ['scene'], component: SceneInspector },
    { order: 0, kinds: ['layer'], component: LayerInspector },
    { order: 0, kinds: ['sheet', 'layout'], component: SharedInspector },
  ],
  commands: [{ id: 'scene.add', label: 'Add a scene', icon: Clapperboard, run: addScene }],
});
