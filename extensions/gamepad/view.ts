import { clamp } from '../../runtime/extension';
import { defineView } from '../../runtime/extension/view';
import { DEVICE, Pads, type Reading } from './pads';

/** A page that embeds the game may forbid gamepads. */
function connectedPads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    return [];
  }
}

function read({ buttons, axes }: Gamepad): Reading {
  const bits = buttons.slice(0, 16).reduce((all, { pressed }, index) => all | (Number(pressed) << index), 0);
  return { buttons: bits, axes: axes.slice(0, 4).map((axis) => Math.round(axis * 100) / 100) };
}

export default defineView({
  connect(shell) {
    let last = '';
    return {
      beforeStep() {
        const value = connectedPads().map((pad) => pad && read(pad));
        const text = JSON.stringify(value);
        if (text !== last) shell.send({ type: 'device', name: DEVICE, value });
        last = text;
      },
      sync() {
        for (const { player, seconds, strength } of shell.game.state(Pads).rumbles.splice(0)) {
          const magnitude = clamp(strength, 0, 1) || 0;
          const effect = {
            duration: clamp(seconds * 1000, 0, 5000) || 0,
            strongMagnitude: magnitude,
            weakMagnitude: magnitude,
          };
          connectedPads()
            [player - 1]?.vibrationActuator?.playEffect('dual-rumble', effect)
            .catch(() => {});
        }
      },
    };
  },
});
