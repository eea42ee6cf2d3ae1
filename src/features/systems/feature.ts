import { computed, untracked } from '@preact/signals';
import { FileCode2, Globe, Play } from 'lucide-preact';
import { defineFeature, type Feature } from '../../app/feature';
import { PagePreview, Pages } from './page-preview';
import { story } from './story';
import { TypeField } from './type-field';

const play = { label: 'Play', icon: Play, whileTyping: true };

/** In a project that is not a game, these take the place of the commands with the same ids. */
const AS_A_PAGE: Feature = {
  commands: [
    { ...play, id: 'preview.play', shortcuts: ['Mod+Enter'], run: (session) => session.state(Pages).play() },
    { ...play, id: 'preview.playAll', hidden: true, run: (session) => session.state(Pages).play() },
    {
      id: 'export.html',
      label: 'Export as one web page',
      icon: FileCode2,
      run: (session) => session.state(Pages).export('html'),
    },
    { id: 'export.zip', label: 'Export as a zip', icon: Globe, run: (session) => session.state(Pages).export('zip') },
  ],
};

export default defineFeature({
  systems: [story],
  dock: [{ order: 1, component: PagePreview }],
  inspector: [{ order: 50, kinds: ['project'], component: TypeField }],
  start: (session) =>
    computed(() => session.doc.settings.system).subscribe((id) =>
      untracked(() => {
        session.state(Pages).stop();
        if (id) session.run('preview.stop');
        session.contribute('systems', id ? AS_A_PAGE : undefined);
        session.system?.start?.(session);
      }),
    ),
});
