import { defineExtension, type Game, type InstructionDefinition, onScene, parameter } from '../../runtime/extension';

export interface Traits {
  isMobile: boolean;
  hasTouch: boolean;
  isPreview: boolean;
}

/** What the game wants of the device. The browser does it at the next drawn frame. */
export class DeviceWishes {
  sensing = false;
  /** Milliseconds of buzzing and of silence, in turn. */
  vibration: number[] | undefined = undefined;
  screenshot: string | undefined = undefined;
}

const traits = (game: Game): Partial<Traits> => (game.input.devices.get('traits') as Traits | undefined) ?? {};
const tilt = onScene.under('Tilt');

/** Asking for a reading switches the sensors on. */
function reading(key: string, device: string, description: string): InstructionDefinition[] {
  return tilt.number(key, {
    description,
    keywords: 'gyroscope accelerometer orientation sensor',
    get: ({ game }) => {
      game.state(DeviceWishes).sensing = true;
      return (game.input.devices.get(device) as Record<string, number> | undefined)?.[key] ?? 0;
    },
  });
}

export default defineExtension({
  id: 'device',
  name: 'Device',
  description: 'Tilt, vibration, screenshots and what kind of device this is.',
  icon: 'smartphone',
  instructions: [
    onScene.condition('isMobile', {
      name: 'Is a phone or a tablet',
      sentence: 'The device is a phone or a tablet',
      run: ({ game }) => traits(game).isMobile ?? false,
    }),
    onScene.condition('hasTouch', {
      name: 'Has a touch screen',
      sentence: 'The device has a touch screen',
      run: ({ game }) => traits(game).hasTouch ?? false,
    }),
    onScene.condition('isPreview', {
      name: 'Is a preview',
      sentence: 'The game is a preview in the editor',
      run: ({ game }) => traits(game).isPreview ?? false,
    }),
    onScene.action('vibrate', {
      sentence: 'Vibrate for {milliseconds} milliseconds',
      description: 'Several numbers with commas buzz and pause in turn, and 0 stops. iPhones and iPads do not vibrate.',
      parameters: [parameter.text('milliseconds', { default: '100' })],
      run: ({ game }, pattern) => {
        game.state(DeviceWishes).vibration = pattern.split(',').map((part) => Math.max(0, Number(part) || 0));
      },
    }),
    onScene.action('screenshot', {
      name: 'Take a screenshot',
      sentence: 'Save a picture of the game as {name}',
      parameters: [parameter.text('name', { default: 'screenshot' })],
      run: ({ game }, name) => {
        game.state(DeviceWishes).screenshot = name;
      },
    }),
    tilt.flag('sensing', {
      name: 'Motion sensors',
      is: 'The motion sensors are on',
      sentence: 'Turn the motion sensors on: {value}',
      description: 'iPhones and iPads ask the player at their next tap.',
      get: ({ game }) => game.state(DeviceWishes).sensing,
      set: ({ game }, on) => {
        game.state(DeviceWishes).sensing = on;
      },
    }),
    reading('tiltX', 'orientation', 'Degrees that the screen leans to the right, however the device is held.'),
    reading('tiltY', 'orientation', 'Degrees that the screen leans towards the player, however the device is held.'),
    reading('compass', 'orientation', 'Degrees that the device is turned, from 0 to 360.'),
    reading('pitch', 'orientation', 'Degrees that the device leans about its own short side.'),
    reading('roll', 'orientation', 'Degrees that the device leans about its own long side.'),
    ...['X', 'Y', 'Z'].flatMap((axis) => [
      reading(`acceleration${axis}`, 'motion', 'In metres a second squared, gravity included.'),
      reading(`spin${axis}`, 'motion', 'In degrees a second.'),
    ]),
  ],
});
