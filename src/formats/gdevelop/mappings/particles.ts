import { formatColour, parseColour } from '../../../../runtime/project/colour';
import { copyProperties, defineMappings } from '../mapping';

const OLD = 'ParticleSystem';
const EMITTER = `${OLD}::ParticleEmitter`;
const SHAPES: Record<string, string> = { Point: 'circle', Line: 'line' };

const value = (name: string): string => `${OLD}::${name} / ${OLD}::${name} / ${EMITTER}.${name}`;
const newer = (name: string): string => `${EMITTER}::${name} / ${EMITTER}::Set${name} / ${EMITTER}.${name}`;
const NUMBERS = {
  EmitterForceMin: 'minSpeed',
  EmitterForceMax: 'maxSpeed',
  ConeSprayAngle: 'spread',
  ZoneRadius: 'radius',
  ParticleLifeTimeMin: 'minLife',
  ParticleLifeTimeMax: 'maxLife',
  ParticleGravityX: 'gravityX',
  ParticleGravityY: 'gravityY',
  ParticleGravityAngle: 'gravityAngle',
  ParticleGravityLength: 'gravityStrength',
  ParticleSize1: 'startSize',
  ParticleSize2: 'endSize',
  ParticleAlpha1: 'startOpacity',
  ParticleAlpha2: 'endOpacity',
  Flow: 'flow',
  Tank: 'tank',
};
const PARTS = ['Red', 'Green', 'Blue'].flatMap((part) =>
  ['start', 'end'].map((end, at) => [`Particle${part}${at + 1}`, `${end}ColourPart`, `"${part.toLowerCase()}"`]),
);

export default defineMappings({
  objects: {
    [EMITTER]: {
      type: 'particles.emitter',
      convert(raw, context) {
        const shape = SHAPES[raw.text('rendererType')] ?? 'picture';
        const colour = (end: number): string =>
          raw.has(`particleColor${end}`)
            ? raw.colour(`particleColor${end}`)
            : formatColour(
                parseColour(['Red', 'Green', 'Blue'].map((part) => raw.number(`particle${part}${end}`)).join(';')),
              );
        const properties = copyProperties(raw, {
          height: ['rendererParam2', 1],
          flow: ['flow', 45],
          tank: ['tank', -1],
          minSpeed: ['emitterForceMin', 45],
          maxSpeed: ['emitterForceMax', 85],
          minLife: ['particleLifeTimeMin', 0.5],
          maxLife: ['particleLifeTimeMax', 2.5],
          gravityX: ['particleGravityX', 0],
          gravityY: ['particleGravityY', 0],
          startOpacity: ['particleAlpha1', 204],
          endOpacity: ['particleAlpha2', 0],
          startSize: ['particleSize1', 100],
          endSize: ['particleSize2', 100],
          minSpin: ['particleAngle1', 0],
          maxSpin: ['particleAngle2', 0],
          radius: ['zoneRadius', 3],
          maxParticles: ['maxParticleNb', 300],
          headStart: ['jumpForwardInTimeOnCreation', 0],
          additive: ['additive', false],
          deleteWhenDone: ['destroyWhenNoParticles', true],
        });
        return {
          properties: {
            ...properties,
            shape,
            // A burst there takes no notice of its supply, and its emitter is never deleted.
            ...(raw.number('flow') < 0 &&
              raw.number('tank') > 0 && { tank: properties.maxParticles, deleteWhenDone: false }),
            image: context.asset(raw.text('textureParticleName'), 'image'),
            width: raw.number('rendererParam1', 3) * (shape === 'circle' ? 2 : 1),
            spread: Math.abs(raw.number('emitterAngleB') - raw.number('emitterAngleA')),
            startColour: colour(1),
            endColour: colour(2),
          },
        };
      },
    },
  },
  values: {
    ...Object.fromEntries(
      Object.entries(NUMBERS).map(([theirs, ours]) => [value(theirs), `particles.${ours}(object)`]),
    ),
    ...Object.fromEntries(
      PARTS.map(([theirs, ours, part]) => [
        `${OLD}::${theirs} / ${OLD}::${theirs}`,
        `particles.${ours}(object, *; part = ${part})`,
      ]),
    ),
    [value('EmitterAngle')]: 'instances.angle(object)',
    [value('EmitterAngleB')]: 'particles.spread(object)',
    [`/ ${OLD}::SetFlow`]: 'particles.flow(object)',
    [`/ ${OLD}::SetTank`]: 'particles.tank(object)',
    [`${OLD}::Texture // ${EMITTER}.Texture`]: 'particles.image(object)',
    [newer('MaxParticlesCount')]: 'particles.maxParticles(object)',
    [newer('ParticleRotationMinSpeed')]: 'particles.minSpin(object)',
    [newer('ParticleRotationMaxSpeed')]: 'particles.maxSpin(object)',
  },
  expressions: {
    [`${EMITTER}.CurrentParticleCount ${EMITTER}.NbParticles`]: 'particles.particleCount',
    [`${EMITTER}.RendererParam1`]: 'particles.particleWidth',
    [`${EMITTER}.RendererParam2`]: 'particles.particleHeight',
    ...Object.fromEntries(PARTS.map(([theirs, ours, part]) => [`${EMITTER}.${theirs}`, `={it}.${ours}(${part})`])),
  },
  conditions: {
    [`${OLD}::NoMoreParticles`]: 'particles.isSpent(object)',
    [`${EMITTER}::AdditiveRendering`]: 'particles.additive(object)',
  },
  actions: {
    [`${OLD}::StartEmission`]: 'particles.emitting(object; value = true)',
    [`${OLD}::StopEmission`]: 'particles.emitting(object; value = false)',
    [`${OLD}::ParticleColor1`]: 'particles.startColour(object, value)',
    [`${OLD}::ParticleColor2`]: 'particles.endColour(object, value)',
    [`${OLD}::JumpEmitterForwardInTime`]: 'particles.skip(object, seconds)',
    [`${OLD}::SetTextureFromResource`]: 'particles.image(object, value)',
    [`${OLD}::Texture`]: 'particles.image(object, value:text)',
    [`${EMITTER}::SetAdditiveRendering`]: 'particles.additive(object, value)',
    // Changes take effect at once, there as here.
    [`${OLD}::RecreateParticleSystem`]: '',
  },
});
