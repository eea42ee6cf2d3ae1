import { Search as SearchIcon, TextSearch } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { Search } from './search';
import { SearchPanel } from './search-panel';

/** The selected thing that has a name; for an instance, its object. */
function namedSelection({ doc, selection }: Session): string | undefined {
  const [id = ''] = selection.value;
  return doc.get('instance', id)?.object ?? (doc.nameOf(id) ? id : undefined);
}

export default defineFeature({
  bottom: [{ id: 'search', order: 30, label: 'Find', icon: SearchIcon, component: SearchPanel }],
  commands: [
    {
      id: 'search.find',
      label: 'Find and replace in events',
      icon: SearchIcon,
      shortcuts: ['Mod+F'],
      whileTyping: true,
      run: (session) => session.state(Search).show(),
    },
    {
      id: 'search.uses',
      label: 'Find uses',
      icon: TextSearch,
      shortcuts: ['Mod+Shift+F'],
      run: (session, subject) => session.state(Search).show(subject ?? namedSelection(session)),
    },
  ],
});
