import {
  defineExtension,
  type Instance,
  keepWhere,
  onScene,
  parameter,
  type Scene,
  type Selection,
} from '../../runtime/extension';

/** Which instances of a scene are linked. A link goes both ways. */
class Links {
  readonly partners = new Map<Instance, Set<Instance>>();

  add(from: Instance, to: Instance): void {
    this.partners.set(from, (this.partners.get(from) ?? new Set()).add(to));
  }

  removeAll(instance: Instance): void {
    for (const partner of this.partners.get(instance) ?? []) this.partners.get(partner)?.delete(instance);
    this.partners.delete(instance);
  }
}

const pair = [parameter.instance('object'), parameter.instance('other')] as const;
const pickLinked = {
  name: 'Pick linked instances',
  sentence: 'Pick each {object} that is linked to {other}',
  parameters: [parameter.objects('object'), pair[1]],
  run(scene: Scene, selection: Selection, other: Instance | undefined): boolean {
    if (!other) return false;
    const partners = scene.state(Links).partners.get(other);
    return keepWhere(selection, (instance) => partners?.has(instance) ?? false);
  },
} as const;

export default defineExtension({
  id: 'links',
  name: 'Linked objects',
  description: 'Tie instances together, such as an enemy and its health bar.',
  icon: 'link',
  saved: { links: Links },
  instanceDeleted: (instance) => instance.scene.state(Links).removeAll(instance),
  instructions: [
    onScene.action('link', {
      name: 'Link two instances',
      sentence: 'Link {object} and {other}',
      parameters: pair,
      run: (scene, a, b) => {
        if (!a || !b) return;
        scene.state(Links).add(a, b);
        scene.state(Links).add(b, a);
      },
    }),
    onScene.action('unlink', {
      name: 'Unlink two instances',
      sentence: 'Unlink {object} and {other}',
      parameters: pair,
      run: (scene, a, b) => {
        if (!a || !b) return;
        scene.state(Links).partners.get(a)?.delete(b);
        scene.state(Links).partners.get(b)?.delete(a);
      },
    }),
    onScene.action('unlinkAll', {
      name: 'Remove all links of an instance',
      sentence: 'Unlink {object} from everything',
      parameters: [pair[0]],
      run: (scene, instance) => instance && scene.state(Links).removeAll(instance),
    }),
    onScene.condition('pickLinked', pickLinked),
    onScene.action('pickLinked', pickLinked),
  ],
});
