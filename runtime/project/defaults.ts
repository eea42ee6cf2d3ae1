import { createNode } from './schema';
import type { Project, SceneDefinition } from './types';

export function blankScene(name: string): SceneDefinition {
  return createNode('scene', { name, layers: [{ name: '' }] });
}

export function blankProject(name: string, sceneName: string): Project {
  const scene = blankScene(sceneName);
  return createNode('project', { name, firstScene: scene.id, scenes: [scene] });
}
