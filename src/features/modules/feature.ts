import { Component, Download, Package } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { addModule, combineSelection } from './additions';
import { exportExtension, extensionFileImporter } from './extension-files';
import { extensionImporter } from './import-extension';
import { BehaviourTypeInspector, FunctionInspector, ModuleInspector, ObjectTypeInspector } from './inspectors';
import { ModuleList } from './module-list';
import { PartsButton } from './parts-button';

export default defineFeature({
  tree: [{ order: 60, component: ModuleList }],
  inspector: [
    { order: 0, kinds: ['module'], component: ModuleInspector },
    { order: 0, kinds: ['behaviourType'], component: BehaviourTypeInspector },
    { order: 0, kinds: ['objectType'], component: ObjectTypeInspector },
    { order: 0, kinds: ['function'], component: FunctionInspector },
    { order: 20, kinds: ['object'], component: PartsButton },
  ],
  importers: [extensionImporter, extensionFileImporter],
  commands: [
    { id: 'module.add', label: 'Add an extension', icon: Package, run: addModule },
    {
      id: 'module.export',
      label: 'Export to a file',
      icon: Download,
      hidden: true,
      menus: ['module'],
      run: (session, id = '') => exportExtension(session, id),
    },
    {
      id: 'module.combine',
      label: 'Make a custom object',
      icon: Component,
      menus: ['instance'],
      isAvailable: ({ doc, selection }) => doc.kindOf(selection.value[0] ?? '') === 'instance',
      run: combineSelection,
    },
  ],
});
