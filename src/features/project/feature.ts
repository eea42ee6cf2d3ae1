import { Download, Network, Settings, Upload } from 'lucide-preact';
import { attempt } from '../../app/attempt';
import { restoreBackup } from '../../app/backups';
import { defineFeature } from '../../app/feature';
import { adoptProject, downloadArchive } from '../../app/project-files';
import { findProject } from '../../formats/open-project';
import { chooseFiles } from '../../ui/files';
import { t } from '../../ui/i18n';
import { showConnectionSettings } from '../../widgets/connection-settings';
import { showOpeningReport } from './opening-report';
import { ProjectInspector, SettingsRow } from './project-inspector';

export default defineFeature({
  start: showOpeningReport,
  inspector: [{ order: 0, kinds: ['project'], component: ProjectInspector }],
  tree: [{ order: 100, component: SettingsRow }],
  commands: [
    {
      id: 'project.settings',
      label: 'Game settings',
      icon: Settings,
      run: (session) => session.inspect(session.doc.id),
    },
    {
      id: 'project.import',
      label: 'Add files',
      icon: Upload,
      run: (session) => session.importFiles(chooseFiles({ multiple: true })),
    },
    {
      id: 'project.download',
      label: 'Download the project',
      icon: Download,
      run: ({ doc }) => attempt(t('Packing the project…'), (signal) => downloadArchive(doc.project(), signal)),
    },
    { id: 'network.settings', label: 'Connection settings', icon: Network, run: showConnectionSettings },
  ],
  importers: [
    {
      order: 0,
      async take(_, files, { signal }) {
        if (await restoreBackup(files, signal)) return true;
        const opened = await findProject(files);
        if (opened) await adoptProject(opened, signal);
        return opened !== undefined;
      },
    },
  ],
});
