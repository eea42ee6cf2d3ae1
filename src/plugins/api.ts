/** What a plugin imports from `playloom/plugin`. All of this folder runs in the plugin's sandbox. */

export { type PropertySchemas, property } from '../../runtime/extension/properties';
export type { Asset, Json, ObjectDefinition, Placement, Project, SceneDefinition } from '../../runtime/project/types';
export { Refusal } from '../../runtime/scripting/channel';
export * from './declarations';
export { type CustomAsset, type Edit, project, selection } from './model';
export { closeDialog, contributions, files, network, notify, open, readOwnFile, refresh, storage, t } from './services';
export { type Content, type Pointer, ui, type View } from './ui';
