import { Clapperboard, SquareDashedMousePointer } from 'lucide-preact';
import { type Command, defineFeature } from '../../app/feature';
import type { Session } from '../../app/session';
import { InstanceInspector } from './instance-inspector';
import { SceneEditor } from './scene-editor';
import { SceneSurface } from './scene-surface';

const NUDGES = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
const LARGE_NUDGE = 16;

function nudge(session: Session, dx: number, dy: number): void {
  const selection = session.selection.peek();
  const instances = selection.flatMap((id) => session.doc.get('instance', id) ?? []);
  session.edit(
    'Move',
    (edit) => {
      for (const { id, x, y } of instances) edit.set('instance', id, { x: x + dx, y: y + dy });
    },
    selection,
  );
}

const nudges = Object.entries(NUDGES).flatMap(([direction, [dx, dy]]) =>
  [1, LARGE_NUDGE].map(
    (distance): Command => ({
      id: `scene.nudge${direction}${distance}`,
      label: 'Move',
      hidden: true,
      shortcuts: [`${distance > 1 ? 'Shift+' : ''}Arrow${direction}`],
      isAvailable: ({ selection, doc }) => selection.value.some((id) => doc.kindOf(id) === 'instance'),
      run: (session) => nudge(session, dx * distance, dy * distance),
    }),
  ),
);

export default defineFeature({
  editors: [{ id: 'scene', icon: Clapperboard, title: ({ doc }, id) => doc.nameOf(id), component: SceneEditor }],
  inspector: [{ order: 10, kinds: ['instance'], component: InstanceInspector }],
  commands: [
    ...nudges,
    {
      id: 'scene.selectAll',
      label: 'Select all instances',
      icon: SquareDashedMousePointer,
      shortcuts: ['Mod+A'],
      isAvailable: ({ tabs }) => tabs.current.value?.editor === 'scene',
      run: (session) => session.select(session.doc.childIds(session.tabs.current.peek()?.id ?? '', 'instances')),
    },
  ],
  start: (session) => () => session.state(SceneSurface).close(),
});
