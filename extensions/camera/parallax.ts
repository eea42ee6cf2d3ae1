import { lerp, property, type Scene } from '../../runtime/extension';
import { setCameraCount } from './cameras';

const share = { step: 0.1, description: '0 stays still, 1 moves with the base layer, and 0.5 looks far away.' };

export const layerProperties = {
  parallaxX: property.number(0, { label: 'Scrolls sideways with the base layer', ...share }),
  parallaxY: property.number(0, { label: 'Scrolls up and down with the base layer', ...share }),
};

/** Moves the cameras of the layers that scroll with the base layer, through its zooms, shakes and splits. */
export function scrollLayers({ layers, baseLayer, game }: Scene): void {
  for (const layer of layers) {
    const shareX = Number(layer.definition.properties['camera.parallaxX']) || 0;
    const shareY = Number(layer.definition.properties['camera.parallaxY']) || 0;
    if (layer === baseLayer || (shareX === 0 && shareY === 0)) continue;
    setCameraCount(layer, baseLayer.cameras.length);
    for (const [index, leader] of baseLayer.cameras.entries()) {
      const camera = layer.cameras[index];
      Object.assign(camera.area, leader.area);
      camera.x = lerp(game.width / 2, leader.x, shareX);
      camera.y = lerp(game.height / 2, leader.y, shareY);
      camera.zoom = leader.zoom ** Math.max(shareX, shareY);
      camera.angle = leader.angle;
      camera.joltX = leader.joltX * shareX;
      camera.joltY = leader.joltY * shareY;
      camera.joltAngle = leader.joltAngle;
    }
  }
}
