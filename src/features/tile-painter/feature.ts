import { Grid3x3 } from 'lucide-preact';
import { hasOwnMap } from '../../../extensions/tile-map/stored-map';
import { defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { addTileMap } from '../../document/commands/tile-maps';
import { extensionOf } from '../../formats/files';
import { t } from '../../ui/i18n';
import { lazyComponent } from '../../ui/lazy';
import { PaintButton } from './paint-button';

const MAP_ENDINGS = ['tmx', 'tmj', 'ldtk', 'json', 'xml'];

/** The tab belongs to whatever holds the cells: an instance with a map of its own, or else its object. */
function openPainter(session: Session, id: string): void {
  const instance = session.doc.get('instance', id);
  session.open({ editor: 'tiles', id: instance && !hasOwnMap(instance.properties) ? instance.object : id });
}

export default defineFeature({
  editors: [
    {
      id: 'tiles',
      icon: Grid3x3,
      title: ({ doc }, id) => doc.nameOf(doc.get('instance', id)?.object ?? id),
      component: lazyComponent(async () => (await import('./tile-painter')).TilePainter),
    },
  ],
  inspector: [{ order: 8, kinds: ['object', 'instance'], component: PaintButton }],
  importers: [
    {
      order: 700,
      take: async (session, files, options) =>
        files.files.some(({ path }) => MAP_ENDINGS.includes(extensionOf(path))) &&
        (await import('./import-maps')).importMaps(session, files, options),
    },
  ],
  commands: [
    {
      id: 'tiles.paint',
      label: 'Paint a new tile map',
      icon: Grid3x3,
      run(session, subject) {
        const { doc, scene } = session;
        openPainter(
          session,
          subject ?? session.edit('Add a tile map', (edit) => addTileMap(doc, edit, scene.peek() ?? doc.id, t('Map'))),
        );
      },
    },
  ],
});
