import type { System } from '../../app/feature';
import { loadPlayerKit } from '../../app/player-kit';
import { STORY, storyPage } from '../../formats/export/story-page';

export const story: System = {
  id: STORY,
  name: 'Story',
  description: 'Only dialogue, as a web page that anyone can read.',
  features: ['dialogue', 'translations', 'plugins', 'project'],
  build: async ({ doc }) => storyPage(doc.project(), await loadPlayerKit()),
  start(session) {
    const { doc, tabs } = session;
    for (const tab of tabs.all.peek()) if (tab.editor === 'scene' || tab.editor === 'events') tabs.close(tab);
    const first = doc.children('script', doc.id, 'scripts').find(({ language }) => language === 'yarn');
    if (first && !tabs.current.peek()) tabs.open({ editor: 'dialogue', id: first.id });
  },
};
