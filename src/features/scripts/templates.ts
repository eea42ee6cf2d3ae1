export const MODULE_TEMPLATE = `// Other scripts, and script events, can import what this one exports.
export function double(value: number): number {
  return value * 2;
}
`;

/** A working extension with a behaviour, an action and an expression, to change at will. */
export function extensionTemplate(id: string): string {
  return `import { Behaviour, defineBehaviour, defineExtension, onBehaviour, onScene, parameter, property } from 'playloom';

class Spin extends Behaviour {
  speed = 0;

  beforeEvents(seconds: number) {
    this.instance.setAngle(this.instance.angle + this.speed * seconds);
  }
}

const spin = defineBehaviour({
  id: '${id}.spin',
  name: 'Spin',
  description: 'Turns steadily.',
  icon: 'code',
  properties: { speed: property.number(90, { unit: '°/s' }) },
  create: (instance, { speed }) => Object.assign(new Spin(instance), { speed }),
});

export default defineExtension({
  id: '${id}',
  name: '${id}',
  description: 'My own behaviours, actions and expressions.',
  icon: 'code',
  behaviours: [spin],
  instructions: [
    onBehaviour<Spin>(spin.id).fields({ speed: 'Turning speed' }),
    onScene.action('greet', {
      sentence: 'Say hello to {name}',
      parameters: [parameter.text('name')],
      run: (scene, name) => console.log(\`Hello, \${name}!\`),
    }),
  ],
});
`;
}
