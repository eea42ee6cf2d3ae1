import { BookOpen } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { showReference } from './reference';

export default defineFeature({
  commands: [{ id: 'help.reference', label: 'Reference', icon: BookOpen, shortcuts: ['F1'], run: showReference }],
});
