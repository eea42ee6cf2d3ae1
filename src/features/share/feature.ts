import { effect, untracked } from '@preact/signals';
import { FileCode2, Globe, Link, Radio } from 'lucide-preact';
import { showError } from '../../app/attempt';
import { defineFeature } from '../../app/feature';
import { networkSettings } from '../../app/network-settings';
import { assetArrivals } from '../../storage/asset-store';
import { showLiveLink, showPlayLink } from './link-dialogs';
import { LiveHost } from './live-host';
import { exportAs, ShareButton } from './share-dialog';

export default defineFeature({
  topBar: [{ order: 90, component: ShareButton }],
  commands: [
    { id: 'share.link', label: 'Make a play link', icon: Link, run: showPlayLink },
    { id: 'share.live', label: 'Share a live link', icon: Radio, run: showLiveLink },
    {
      id: 'export.html',
      label: 'Export as one web page',
      icon: FileCode2,
      run: (session) => exportAs(session, 'html'),
    },
    { id: 'export.zip', label: 'Export as a zip', icon: Globe, run: (session) => exportAs(session, 'zip') },
  ],
  start(session) {
    const host = session.state(LiveHost);
    const stops = [
      assetArrivals.subscribe(() => host.forget()),
      effect(() => {
        networkSettings();
        if (host.link.peek()) untracked(() => host.start().catch(showError));
      }),
      () => host.stop(),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  },
});
