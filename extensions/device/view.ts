import { RADIANS } from '../../runtime/extension';
import { defineView, type Shell } from '../../runtime/extension/view';
import { DeviceWishes, type Traits } from '.';

function listenToSensors(shell: Shell, signal: AbortSignal): void {
  const onOrientation = ({ alpha, beta, gamma }: DeviceOrientationEvent): void => {
    const [pitch, roll] = [beta ?? 0, gamma ?? 0];
    const turn = (screen.orientation?.angle ?? 0) * RADIANS;
    const tiltX = roll * Math.cos(turn) + pitch * Math.sin(turn);
    const tiltY = pitch * Math.cos(turn) - roll * Math.sin(turn);
    shell.send({ type: 'device', name: 'orientation', value: { compass: alpha ?? 0, pitch, roll, tiltX, tiltY } });
  };
  const onMotion = ({ accelerationIncludingGravity: push, rotationRate: rate }: DeviceMotionEvent): void => {
    const value = {
      accelerationX: push?.x,
      accelerationY: push?.y,
      accelerationZ: push?.z,
      spinX: rate?.beta,
      spinY: rate?.gamma,
      spinZ: rate?.alpha,
    };
    shell.send({ type: 'device', name: 'motion', value });
  };
  // Safari gives readings only after the player has agreed, and asks only during a tap.
  const ask = (): unknown =>
    (window.DeviceOrientationEvent as { requestPermission?(): Promise<unknown> } | undefined)
      ?.requestPermission?.()
      .catch(() => {});
  window.addEventListener('deviceorientation', onOrientation, { signal });
  window.addEventListener('devicemotion', onMotion, { signal });
  window.addEventListener('pointerup', ask, { signal, once: true });
}

export default defineView({
  connect(shell) {
    const { game, canvas, outside } = shell;
    const hasTouch = navigator.maxTouchPoints > 0;
    // An iPad calls itself a Mac.
    const isMobile =
      /Android|iPhone|iPad|Mobile/.test(navigator.userAgent) || (hasTouch && /Macintosh/.test(navigator.userAgent));
    shell.send({
      type: 'device',
      name: 'traits',
      value: { isMobile, hasTouch, isPreview: outside.isPreview } satisfies Traits,
    });
    let sensors: AbortController | undefined;
    return {
      sync() {
        const wishes = game.state(DeviceWishes);
        const { sensing, vibration, screenshot } = wishes;
        wishes.vibration = wishes.screenshot = undefined;
        if (vibration && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(vibration);
        // This runs straight after drawing, while the canvas still holds the frame.
        if (screenshot !== undefined) canvas.toBlob((picture) => picture && outside.savePicture(screenshot, picture));
        if (sensing === Boolean(sensors)) return;
        sensors?.abort();
        sensors = sensing ? new AbortController() : undefined;
        if (sensors) listenToSensors(shell, sensors.signal);
      },
    };
  },
});
