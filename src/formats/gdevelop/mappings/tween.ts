import { defineMappings, type InstructionRule } from '../mapping';

const TWEENER = 'Tween::TweenBehavior';

/** A blank name is a name like any other there, while here it means none. */
function named(rule: string): InstructionRule {
  const at = rule.split(/[,;)]\s*/).indexOf('name');
  const blank = rule.replace(/\)$/, `${rule.includes(';') ? ',' : ';'} name = " ")`);
  return ({ saved }) => (/^\s*(""\s*)?$/.test(saved[at] ?? '') ? blank : rule);
}

/** `slots` are all that GDevelop saves. Among them `ms` is a duration in milliseconds and `s` one in seconds. */
function tween(key: string, slots: string, fixed = ''): InstructionRule {
  const names = slots.split(', ');
  const isOld = names.includes('ms');
  const at = names.indexOf(isOld ? 'ms' : 's');
  const seconds = isOld ? `({${at}|0}) / 1000` : `{${at}|0}`;
  const values = `seconds = ${seconds}, easing = {${names.indexOf('easing')}:text|"linear"}${fixed && `, ${fixed}`}`;
  const kept = names.map((name) => (['ms', 's', 'easing'].includes(name) ? '_' : name)).join(', ');
  return named(`tween.${key}(${kept}; ${values})`);
}

/** The first version counts in milliseconds and the second in seconds, where sizes also change by equal ratios. */
function versions(id: string, key: string, own: string, after = '', sizes = false): Record<string, InstructionRule> {
  const slots = (unit: string): string => `object, behaviour, name, ${own}, easing, ${unit}, thenDelete${after}`;
  return {
    [`Tween::${id}`]: tween(key, slots('ms')),
    [`${TWEENER}::${id}2`]: tween(key, slots('s'), sizes ? 'byRatio = true' : ''),
  };
}

const on = (key: string, rest = ''): string => `tween.${key}(object, behaviour, name${rest})`;
const inScene = (key: string, rest = ''): string => `tween.sceneTween${key}(_, name${rest})`;
const effect = (reading: string): InstructionRule =>
  tween('effect', `object, behaviour, _, name, to:${reading}, effect, setting, easing, s, thenDelete`);
const layerEffect = (reading: string): InstructionRule =>
  tween('layerEffect', `_, name, to:${reading}, layer, effect, setting, easing, s`);

export default defineMappings({
  scene: () => ({ 'tween.skipsEmpty': true }),
  behaviours: { [TWEENER]: { type: 'tween.tweener' } },
  values: {
    [`${TWEENER}::Progress // ${TWEENER}.Progress`]: on('progress'),
    [`// ${TWEENER}.Value`]: on('value'),
    'Tween::Progress // Tween::Progress': inScene('Progress'),
    '// Tween::Value': inScene('Value'),
  },
  expressions: { 'Tween::Ease': 'tween.ease' },
  conditions: {
    'Tween::Exists': named(on('exists')),
    'Tween::IsPlaying': named(on('isPlaying')),
    'Tween::HasFinished': named(on('hasFinished')),
    'Tween::SceneTweenExists': named(inScene('Exists')),
    'Tween::SceneTweenIsPlaying': named(inScene('IsPlaying')),
    'Tween::SceneTweenHasFinished': named(inScene('HasFinished')),
  },
  actions: {
    ...versions('AddObjectPositionTween', 'position', 'x, y'),
    ...versions('AddObjectPositionXTween', 'x', 'to'),
    ...versions('AddObjectPositionYTween', 'y', 'to'),
    ...versions('AddObjectAngleTween', 'angle', 'to'),
    ...versions('AddObjectWidthTween', 'width', 'to'),
    ...versions('AddObjectHeightTween', 'height', 'to'),
    ...versions('AddObjectOpacityTween', 'opacity', 'to'),
    ...versions('AddObjectScaleTween', 'scale', 'x, y', ', fromCentre', true),
    ...versions('AddObjectScaleXTween', 'scaleX', 'to', ', fromCentre', true),
    ...versions('AddObjectScaleYTween', 'scaleY', 'to', ', fromCentre', true),
    ...versions('AddTextObjectCharacterSizeTween', 'fontSize', 'to', '', true),
    ...versions('AddObjectColorTween', 'colour', 'to', ', byHue'),
    ...versions('AddObjectColorHSLTween', 'hue', 'hue, changesHue, saturation, lightness'),
    [`${TWEENER}::AddObjectScaleTween3`]: tween(
      'scale',
      'object, behaviour, name, x, easing, s, thenDelete, fromCentre',
      'y = {3|0}, byRatio = true',
    ),
    [`${TWEENER}::AddObjectValueTween`]: tween(
      'number',
      'object, behaviour, name, from, to, easing, s, byRatio, thenDelete',
    ),
    'Tween::AddObjectVariableTween': tween(
      'variableBetween',
      'object, behaviour, name, variable, from, to, easing, ms, thenDelete',
    ),
    'Tween::AddObjectVariableTween2': tween(
      'variable',
      'object, behaviour, name, variable, to, easing, ms, thenDelete',
    ),
    [`${TWEENER}::AddObjectVariableTween3`]: tween(
      'variable',
      'object, behaviour, name, variable, to, easing, s, thenDelete',
    ),
    [`${TWEENER}::AddNumberEffectPropertyTween`]: effect('number'),
    [`${TWEENER}::AddColorEffectPropertyTween`]: effect('text'),
    'Tween::PauseTween': named(on('pause')),
    'Tween::ResumeTween': named(on('resume')),
    'Tween::StopTween': named(on('stop', ', jump')),
    'Tween::RemoveTween': named(on('remove')),
    'Tween::TweenSceneVariableNumber': tween('sceneVariableBetween', '_, name, variable:scene, from, to, ms, easing'),
    'Tween::TweenSceneVariableNumber2': tween('sceneVariable', '_, name, variable:scene, to, ms, easing'),
    'Tween::TweenSceneVariableNumber3': tween('sceneVariable', '_, name, variable:scene, to, easing, s'),
    'Tween::AddLayoutValueTween': tween('sceneNumber', '_, name, from, to, easing, s, byRatio'),
    'Tween::AddLayerValueTween': tween('sceneNumber', '_, name, from, to, easing, s, byRatio, layer'),
    'Tween::TweenCameraPosition': tween('cameraPosition', '_, name, x, y, layer, ms, easing'),
    'Tween::TweenCameraPosition2': tween('cameraPosition', '_, name, x, y, layer, easing, s'),
    'Tween::TweenCameraZoom': tween('cameraZoom', '_, name, to, layer, ms, easing'),
    'Tween::TweenCameraZoom2': tween('cameraZoom', '_, name, to, layer, easing, s', 'byRatio = true'),
    'Tween::TweenCameraRotation': tween('cameraAngle', '_, name, to, layer, ms, easing'),
    'Tween::TweenCameraRotation2': tween('cameraAngle', '_, name, to, layer, easing, s'),
    'Tween::TweenNumberEffectPropertyTween': layerEffect('number'),
    'Tween::TweenColorEffectPropertyTween': layerEffect('text'),
    'Tween::PauseSceneTween': named(inScene('Pause')),
    'Tween::ResumeSceneTween': named(inScene('Resume')),
    'Tween::StopSceneTween': named(inScene('Stop', ', jump')),
    'Tween::RemoveSceneTween': named(inScene('Remove')),
  },
});
