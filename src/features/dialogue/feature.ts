import { MessageSquareText } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { lazyComponent } from '../../ui/lazy';
import { addDialogue, dialogueImporter } from './additions';
import { DialogueInspector, DialogueList, WriteButton } from './dialogue-list';

export default defineFeature({
  tree: [{ order: 35, component: DialogueList }],
  inspector: [
    { order: 0, kinds: ['script'], component: DialogueInspector },
    { order: 8, kinds: ['object'], component: WriteButton },
  ],
  editors: [
    {
      id: 'dialogue',
      icon: MessageSquareText,
      title: ({ doc }, id) => doc.nameOf(id),
      shows: ({ doc }, id) => doc.get('script', id)?.language === 'yarn',
      component: lazyComponent(async () => (await import('./dialogue-editor')).DialogueEditor),
    },
  ],
  importers: [dialogueImporter],
  commands: [{ id: 'dialogue.add', label: 'Write a dialogue', icon: MessageSquareText, run: addDialogue }],
});
