import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ArrowDownToLine,
  ArrowUpToLine,
  ChevronDown,
  ChevronUp,
  Expand,
  FlipHorizontal2,
  FlipVertical2,
  Focus,
  Lock,
  type LucideIcon,
  Scan,
  Search,
  Shapes,
  SquareDashedMousePointer,
  ZoomIn,
  ZoomOut,
} from 'lucide-preact';
import type { Command } from '../../app/feature';
import type { Session } from '../../app/session';
import type { Edit } from '../../document/edit';
import { align, distribute, restack } from './arrange';
import { boundsOf, tidy } from './boxes';
import type { Mirrored, SceneMirror } from './scene-mirror';
import { SceneSurface } from './scene-surface';
import type { Axis } from './snapping';
import type { Viewport } from './viewport';

interface Context {
  session: Session;
  mirror: SceneMirror;
  viewport: Viewport;
  selected: Mirrored[];
}

/** It needs at least `least` instances to be selected. */
function command(
  id: string,
  label: string,
  icon: LucideIcon | undefined,
  keys: string,
  least: number,
  run: (context: Context) => void,
): Command {
  return {
    id: `scene.${id}`,
    label,
    icon,
    hidden: !icon,
    shortcuts: keys ? keys.split(' ') : undefined,
    isAvailable: ({ tabs, selection, doc }) =>
      tabs.current.value?.editor === 'scene' &&
      (least === 0 || doc.kindOf(selection.value[least - 1] ?? '') === 'instance'),
    run(session) {
      const surface = session.state(SceneSurface);
      const mirror = surface.mirror.peek();
      if (mirror)
        run({
          session,
          mirror,
          viewport: surface.viewportOf(mirror.owner),
          selected: mirror.among(session.selection.peek()),
        });
    },
  };
}

/** An edit of the selected instances that are not locked. */
function changing(
  name: string,
  change: (edit: Edit, chosen: Mirrored[], context: Context) => void,
  repeats = false,
): (context: Context) => void {
  return (context) => {
    const { session, mirror, selected } = context;
    const chosen = selected.filter((each) => mirror.isFree(each));
    if (chosen.length > 0)
      session.edit(name, (edit) => change(edit, chosen, context), repeats ? session.selection.peek() : undefined);
  };
}

const NUDGES = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

const nudges = Object.entries(NUDGES).flatMap(([direction, [dx, dy]]) =>
  [false, true].map((isLarge) => {
    const nudge = (edit: Edit, chosen: Mirrored[], { session }: Context): void => {
      const { width, height } = isLarge ? session.state(SceneSurface).snapping.peek() : { width: 1, height: 1 };
      for (const {
        id,
        placement: { x, y },
      } of chosen)
        edit.set('instance', id, { x: tidy(x + dx * width), y: tidy(y + dy * height) });
    };
    const keys = `${isLarge ? 'Shift+' : ''}Arrow${direction}`;
    return command(
      `nudge${direction}${isLarge ? 'Far' : ''}`,
      'Move',
      undefined,
      keys,
      1,
      changing('Move', nudge, true),
    );
  }),
);

const aligning = (axis: Axis, share: number) =>
  changing('Align', (edit, chosen, { session }) => align(edit, chosen, axis, share, session.doc.settings));
const spacing = (axis: Axis) =>
  changing('Space evenly', (edit, chosen) => chosen.length > 2 && distribute(edit, chosen, axis));
const stacking = (direction: 1 | -1, allTheWay: boolean) =>
  changing('Change the depth', (edit, chosen, { mirror }) => restack(edit, mirror, chosen, direction, allTheWay));
const flipping = (field: 'flipX' | 'flipY') =>
  changing('Flip', (edit, chosen) => {
    for (const { id, placement } of chosen) edit.set('instance', id, { [field]: !placement[field] || undefined });
  });

function toggleLock({ session, selected }: Context): void {
  const locked = selected.some(({ placement }) => !placement.locked) || undefined;
  session.edit('Lock or unlock', (edit) => {
    for (const { id } of selected) edit.set('instance', id, { locked });
  });
}

function selectWhere({ session, mirror }: Context, test: (each: Mirrored) => boolean): void {
  session.select(
    [...mirror.instances.values()].filter((each) => mirror.isFree(each) && test(each)).map(({ id }) => id),
  );
}

function zoomTo({ viewport, session }: Context, shown: Mirrored[]): void {
  const { width, height } = session.doc.settings;
  viewport.fit(shown.length > 0 ? boundsOf(shown.map(({ box }) => box)) : { x: 0, y: 0, width, height });
}

export const ALIGNMENTS = ['Left', 'Centre', 'Right', 'Top', 'Middle', 'Bottom']
  .map((side) => `scene.align${side}`)
  .concat('scene.spaceAcross', 'scene.spaceDown');
export const STACKING = ['scene.toFront', 'scene.forwards', 'scene.backwards', 'scene.toBack'];

export const sceneCommands: Command[] = [
  ...nudges,
  command('alignLeft', 'Align left edges', AlignStartVertical, '', 1, aligning('x', 0)),
  command('alignCentre', 'Align middles, left to right', AlignCenterVertical, '', 1, aligning('x', 0.5)),
  command('alignRight', 'Align right edges', AlignEndVertical, '', 1, aligning('x', 1)),
  command('alignTop', 'Align tops', AlignStartHorizontal, '', 1, aligning('y', 0)),
  command('alignMiddle', 'Align middles, top to bottom', AlignCenterHorizontal, '', 1, aligning('y', 0.5)),
  command('alignBottom', 'Align bottoms', AlignEndHorizontal, '', 1, aligning('y', 1)),
  command('spaceAcross', 'Space evenly across', AlignHorizontalSpaceBetween, '', 3, spacing('x')),
  command('spaceDown', 'Space evenly down', AlignVerticalSpaceBetween, '', 3, spacing('y')),
  command('toFront', 'Bring to the front', ArrowUpToLine, ']', 1, stacking(1, true)),
  command('forwards', 'Bring forwards', ChevronUp, 'Mod+]', 1, stacking(1, false)),
  command('backwards', 'Send backwards', ChevronDown, 'Mod+[', 1, stacking(-1, false)),
  command('toBack', 'Send to the back', ArrowDownToLine, '[', 1, stacking(-1, true)),
  command('flipX', 'Flip left to right', FlipHorizontal2, 'Shift+H', 1, flipping('flipX')),
  command('flipY', 'Flip upside down', FlipVertical2, 'Shift+V', 1, flipping('flipY')),
  command('lock', 'Lock or unlock', Lock, 'L', 1, toggleLock),
  command('selectAll', 'Select all instances', SquareDashedMousePointer, 'Mod+A', 0, (context) =>
    selectWhere(context, () => true),
  ),
  command('selectAlike', 'Select all of this object', Shapes, '', 1, (context) => {
    const objects = new Set(context.selected.map(({ placement }) => placement.object));
    selectWhere(context, ({ placement }) => objects.has(placement.object));
  }),
  command('zoomIn', 'Zoom in', ZoomIn, '= + Shift++', 0, ({ viewport }) => viewport.zoomBy(1.25)),
  command('zoomOut', 'Zoom out', ZoomOut, '-', 0, ({ viewport }) => viewport.zoomBy(0.8)),
  command('zoomActual', 'Zoom to 100%', Search, '0', 0, ({ viewport }) =>
    viewport.zoomBy(1 / viewport.view.peek().zoom),
  ),
  command('fitWindow', 'Fit the game’s window', Scan, '1', 0, (context) => zoomTo(context, [])),
  command('fitAll', 'Fit everything', Expand, '2', 0, (context) =>
    zoomTo(context, [...context.mirror.instances.values()]),
  ),
  command('fitSelection', 'Fit the selection', Focus, '3', 1, (context) => zoomTo(context, context.selected)),
];
