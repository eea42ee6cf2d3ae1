import {
  defineExtension,
  defineObject,
  type InstructionDefinition,
  onBody,
  parameter,
  property,
} from '../../runtime/extension';
import { DISPLAYS, FileBody, fileProperties } from './file-body';
import { MapBody } from './map-body';
import { MAX_SIDE } from './map-data';
import { DEFAULT_SIZE, readStoredMap } from './stored-map';
import { TILES, tileInstructions } from './tile-instructions';

const painted = defineObject({
  id: 'tile-map.map',
  name: 'Tile map',
  description: 'A level painted from small tiles, which can be solid.',
  icon: 'grid-3x3',
  traits: [TILES],
  properties: {
    columns: property.number(DEFAULT_SIZE.columns, { min: 1, max: MAX_SIDE, integer: true }),
    rows: property.number(DEFAULT_SIZE.rows, { min: 1, max: MAX_SIDE, integer: true }),
    tileWidth: property.number(DEFAULT_SIZE.tileWidth, { label: 'Cell width', min: 1, unit: 'px', advanced: true }),
    tileHeight: property.number(DEFAULT_SIZE.tileHeight, { label: 'Cell height', min: 1, unit: 'px', advanced: true }),
  },
  prepare(_, kind) {
    const map = readStoredMap(kind.definition.properties);
    return (instance) => new MapBody(instance, map);
  },
});

const fromFile = defineObject({
  id: 'tile-map.file',
  name: 'Map file',
  description: 'Shows a Tiled or LDtk file as it is, and can switch to another while the game runs.',
  icon: 'map',
  traits: [TILES],
  properties: fileProperties,
  prepare: (settings) => (instance) => new FileBody(instance, settings),
});

const on = onBody<FileBody>(fromFile.id).under('Map file');

function fileInstructions(key: 'file' | 'tilesetFile', name: string, noun: string): InstructionDefinition[][] {
  const parameters = [parameter.asset('file', 'json')] as const;
  const idOf = (body: FileBody, file: string): string => body.instance.scene.game.asset(file)?.id ?? '';
  return [
    on.condition(key, {
      name,
      sentence: `The ${noun} of {object} is {file}`,
      parameters,
      run: (body, file) => body.settings[key] === idOf(body, file),
    }),
    on.action(key, {
      name,
      sentence: `Set the ${noun} of {object} to {file}`,
      parameters,
      run: (body, file) => body.change({ [key]: idOf(body, file) }),
    }),
  ];
}

function numberSetting(key: 'level' | 'layerIndex' | 'animationRate', name: string): InstructionDefinition[] {
  return on.number(key, {
    name,
    get: (body) => body.settings[key],
    set: (body, value) => body.change({ [key]: value }),
  });
}

const display = parameter.choice('display', DISPLAYS);

export default defineExtension({
  id: 'tile-map',
  name: 'Tile map',
  description: 'Levels made of tiles.',
  icon: 'grid-3x3',
  objects: [painted, fromFile],
  instructions: [
    ...tileInstructions,
    ...fileInstructions('file', 'Map file', 'map file'),
    ...fileInstructions('tilesetFile', 'Tile set file', 'tile set file'),
    numberSetting('level', 'LDtk level'),
    numberSetting('layerIndex', 'Layer number'),
    numberSetting('animationRate', 'Frames a second of animated tiles'),
    on.condition('display', {
      name: 'Layers in use',
      sentence: '{object} uses these layers: {display}',
      parameters: [display],
      run: (body, wanted) => body.settings.display === wanted,
    }),
    on.action('display', {
      name: 'Layers in use',
      sentence: 'Make {object} use these layers: {display}',
      parameters: [display],
      run: (body, wanted) => body.change({ display: DISPLAYS.find((each) => each === wanted) ?? 'visible' }),
    }),
  ],
});
