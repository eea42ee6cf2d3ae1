import { Eye, EyeOff, Layers, Lock, LockOpen, Pencil, Plus, SquarePlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useSession } from '../../app/session';
import { freeName } from '../../document/commands/nodes';
import { IconButton } from '../../ui/button';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import type { MenuItems } from '../../ui/menu';
import { Section } from '../../ui/section';
import { nodeMenu } from '../../widgets/name-field';
import { SceneSurface } from './scene-surface';

/** The layers of a scene, or of the scene that a layout takes them from. */
export function LayerList({ id, onInspect }: { id: string; onInspect?(): void }): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const surface = session.state(SceneSurface);
  const scene = doc.get('layout', id)?.scene ?? id;
  const position = { parent: scene, list: 'layers' };
  const active = surface.activeLayer(scene);
  const inspect = (layer: string): void => {
    surface.chosenLayer.value = layer;
    session.inspect(layer);
    onInspect?.();
  };
  const add = (): void =>
    inspect(
      session.edit('Add a layer', (edit) => edit.add('layer', position, { name: freeName(doc, position, t('Layer')) })),
    );
  const menu = (layer: string): MenuItems => [
    { label: t('Name and effects'), icon: Pencil, run: () => inspect(layer) },
    ...nodeMenu(session, layer).slice(1),
  ];

  return (
    <Section
      title={t('Layers')}
      look="list"
      actions={<IconButton icon={Plus} label={t('Add a layer')} onClick={add} />}
    >
      {doc.children('layer', scene, 'layers').map((layer) => {
        const name = layer.name || t('Base layer');
        const isShown = surface.isShown(layer);
        return (
          <ListRow
            key={layer.id}
            label={name}
            picture={layer.id === active ? <SquarePlus size={18} /> : <Layers size={18} />}
            selected={layer.id === active}
            menu={() => menu(layer.id)}
            onClick={() => inspect(layer.id)}
          >
            <IconButton
              icon={isShown ? Eye : EyeOff}
              label={t('Hide {{name}} while editing', { name })}
              pressed={!isShown}
              onClick={() => surface.showLayer(layer.id, !isShown)}
            />
            <IconButton
              icon={layer.locked ? Lock : LockOpen}
              label={t('Lock {{name}}', { name })}
              pressed={layer.locked ?? false}
              onClick={() =>
                session.edit('Lock or unlock', (edit) =>
                  edit.set('layer', layer.id, { locked: !layer.locked || undefined }),
                )
              }
            />
          </ListRow>
        );
      })}
      <p class="hint">
        {t('New instances go on the marked layer. Later layers are drawn in front, and each has its own camera.')}
      </p>
    </Section>
  );
}
