import { Package } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { addModule } from './additions';
import { extensionImporter } from './import-extension';
import { BehaviourTypeInspector, FunctionInspector, ModuleInspector } from './inspectors';
import { ModuleList } from './module-list';

export default defineFeature({
  tree: [{ order: 60, component: ModuleList }],
  inspector: [
    { order: 0, kinds: ['module'], component: ModuleInspector },
    { order: 0, kinds: ['behaviourType'], component: BehaviourTypeInspector },
    { order: 0, kinds: ['function'], component: FunctionInspector },
  ],
  importers: [extensionImporter],
  commands: [{ id: 'module.add', label: 'Add an extension', icon: Package, run: addModule }],
});
