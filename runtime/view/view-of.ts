import { Container } from 'pixi.js';
import type { ObjectView } from '../extension/view';
import { EventObject } from '../world/event-object';
import type { Instance } from '../world/instance';
import { DRAWN_VIEW } from './drawn-view';
import { EffectStack } from './effect-stack';
import { InstanceNode, type Painters, PICTURE_VIEW } from './instance-node';

const partsViews = new WeakMap<Painters, ObjectView>();

/** Draws a custom object. Its parts get display objects, not a batch, so that they take its opacity and tint. */
function partsView(painters: Painters): ObjectView<EventObject> {
  return {
    space: 'shape',
    create({ instance, parts }) {
      const inside = new Container();
      const layers = new Map(
        parts.layers.map((layer) => {
          const node = inside.addChild(new Container({ sortableChildren: true }));
          return [layer, { node, effects: new EffectStack(node, painters.effects, painters.context) }];
        }),
      );
      const nodes = new Map<Instance, InstanceNode>();
      const show = (part: Instance): void => {
        const type = viewOf(part, painters);
        const isShown =
          (!part.hidden && (type !== PICTURE_VIEW || part.picture !== undefined)) || painters.context.editing;
        let drawn = nodes.get(part);
        if (!drawn && isShown) {
          drawn = new InstanceNode(part, type, painters);
          nodes.set(part, drawn);
        }
        if (!drawn) return;
        const holder = layers.get(part.layer)?.node;
        if (drawn.node.parent !== holder) holder?.addChild(drawn.node);
        drawn.node.visible = isShown;
        drawn.node.zIndex = part.z + part.uid * 1e-9;
        if (isShown) drawn.update(part.centreX, part.centreY);
      };
      return {
        node: new Container({ children: [inside] }),
        update() {
          inside.position.set(instance.shape.originX, instance.shape.originY);
          for (const [layer, { node, effects }] of layers) {
            node.visible = layer.visible;
            if (layer.effects.length > 0) effects.update(layer.effects, parts.time);
          }
          for (const part of nodes.keys()) {
            if (part.alive) continue;
            nodes.get(part)?.destroy();
            nodes.delete(part);
          }
          for (const kind of parts.kinds) for (const part of kind.live()) show(part);
        },
        destroy() {
          for (const drawn of nodes.values()) drawn.destroy();
          for (const { effects } of layers.values()) effects.destroy();
        },
      };
    },
  };
}

/** What draws an instance that is not in a batch. */
export function viewOf({ kind, body }: Instance, painters: Painters): ObjectView {
  if (!(body instanceof EventObject))
    return painters.objects.get(kind.definition.type) ?? (kind.type?.draw ? DRAWN_VIEW : PICTURE_VIEW);
  // One whose events create all its parts has none in the editor, and would be invisible there.
  if (painters.context.editing && body.parts.kinds.every(({ count }) => count === 0)) return PICTURE_VIEW;
  const view = partsViews.get(painters) ?? partsView(painters);
  partsViews.set(painters, view);
  return view;
}
