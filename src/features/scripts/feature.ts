import { Code } from 'lucide-preact';
import { isCode } from '../../../runtime/compiler/scripts';
import { defineFeature } from '../../app/feature';
import { lazyComponent } from '../../ui/lazy';
import { addScript, scriptImporter } from './actions';
import { ProjectScripts } from './project-scripts';
import { ScriptInspector, ScriptList } from './script-panels';

export default defineFeature({
  start: (session) => session.state(ProjectScripts).start(),
  tree: [{ order: 63, component: ScriptList }],
  inspector: [{ order: 1, kinds: ['script'], component: ScriptInspector }],
  importers: [scriptImporter],
  editors: [
    {
      id: 'script',
      icon: Code,
      title: ({ doc }, id) => doc.nameOf(id),
      shows: ({ doc }, id) => isCode(doc.get('script', id) ?? { language: '' }),
      component: lazyComponent(async () => (await import('../../widgets/script-editor')).ScriptEditor),
    },
  ],
  commands: [
    {
      id: 'script.add',
      label: 'Add a scripted extension',
      icon: Code,
      run: (session) => addScript(session, 'extension'),
    },
  ],
});
