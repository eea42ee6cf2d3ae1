import { FileCode2, Globe } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { exportAs, ShareButton } from './share-dialog';

export default defineFeature({
  topBar: [{ order: 90, component: ShareButton }],
  commands: [
    {
      id: 'export.html',
      label: 'Export as one web page',
      icon: FileCode2,
      run: (session) => exportAs(session, 'html'),
    },
    { id: 'export.zip', label: 'Export as a zip', icon: Globe, run: (session) => exportAs(session, 'zip') },
  ],
});
