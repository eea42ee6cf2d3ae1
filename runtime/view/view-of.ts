import { Container } from 'pixi.js';
import type { ObjectView } from '../extension/view';
import { EventObject } from '../world/event-object';
import type { Instance } from '../world/instance';
import { DRAWN_VIEW } from './drawn-view';
import { InstanceNode, type Painters, PICTURE_VIEW } from './instance-node';

const partsViews = new WeakMap<Painters, ObjectView>();

/** Draws a custom object. Its parts get display objects, not a batch, so that they take its opacity and tint. */
function partsView(painters: Painters): ObjectView<EventObject> {
  return {
    space: 'shape',
    create({ instance, parts }) {
      const inside = new Container({ sortableChildren: true });
      const nodes = new Map<Instance, InstanceNode>();
      const show = (part: Instance): void => {
        const type = viewOf(part, painters);
        const isShown =
          (!part.hidden && (type !== PICTURE_VIEW || part.picture !== undefined)) || painters.context.editing;
        let drawn = nodes.get(part);
        if (!drawn && isShown) {
          drawn = new InstanceNode(part, type, painters);
          nodes.set(part, drawn);
          inside.addChild(drawn.node);
        }
        if (!drawn) return;
        drawn.node.visible = isShown;
        drawn.node.zIndex = part.z + part.uid * 1e-9;
        if (isShown) drawn.update(part.centreX, part.centreY);
      };
      return {
        node: new Container({ children: [inside] }),
        update() {
          inside.position.set(instance.shape.originX, instance.shape.originY);
          for (const part of nodes.keys()) {
            if (part.alive) continue;
            nodes.get(part)?.destroy();
            nodes.delete(part);
          }
          for (const kind of parts.kinds) for (const part of kind.live()) show(part);
        },
        destroy() {
          for (const drawn of nodes.values()) drawn.destroy();
        },
      };
    },
  };
}

/** What draws an instance that is not in a batch. */
export function viewOf({ kind, body }: Instance, painters: Painters): ObjectView {
  if (!(body instanceof EventObject))
    return painters.objects.get(kind.definition.type) ?? (kind.type?.draw ? DRAWN_VIEW : PICTURE_VIEW);
  const view = partsViews.get(painters) ?? partsView(painters);
  partsViews.set(painters, view);
  return view;
}
