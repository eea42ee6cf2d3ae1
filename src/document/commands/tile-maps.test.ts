import { expect, test } from 'vitest';
import { containsPoint } from '../../../runtime/extension';
import { projectWith, start } from '../../../tests/support/games';
import { FileSet, memoryFile } from '../../formats/files';
import { readMaps } from '../../formats/maps/read-map';
import { blankPixels } from '../../formats/pixels/pixels';
import { encodePng } from '../../formats/pixels/png';
import { ProjectDocument } from '../project-document';
import { importLevel } from './tile-maps';

const TMX = `<map orientation="orthogonal" width="2" height="1" tilewidth="16" tileheight="16">
  <tileset firstgid="1" source="../sets/Tiles.tsx"/>
  <layer id="1" name="Walls" width="2" height="1"><data encoding="csv">0,2</data></layer>
  <objectgroup><object type="coin" gid="1" x="32" y="48" width="16" height="16" rotation="90">
    <properties><property name="worth" type="int" value="5"/></properties>
  </object></objectgroup>
</map>`;
const TSX = '<tileset tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>';
const LDTK = {
  defs: {
    layers: [
      {
        uid: 1,
        intGridValues: [
          { value: 1, identifier: 'rock' },
          { value: 2, identifier: 'ladder' },
        ],
      },
    ],
  },
  levels: [
    {
      identifier: 'Cave',
      pxWid: 32,
      pxHei: 16,
      layerInstances: [
        {
          __identifier: 'Things',
          __type: 'Entities',
          entityInstances: [{ __identifier: 'Door', __pivot: [0.5, 1], px: [24, 16], width: 8, height: 12 }],
        },
        {
          __identifier: 'Solids',
          __type: 'IntGrid',
          __cWid: 2,
          __cHei: 1,
          __gridSize: 16,
          layerDefUid: 1,
          intGridCsv: [2, 1],
        },
      ],
    },
  ],
};
const read = (files) =>
  readMaps(
    new FileSet([
      memoryFile('tiles.png', encodePng(blankPixels(32, 16))),
      ...Object.entries(files).map(([path, text]) => memoryFile(path, Buffer.from(text))),
    ]),
  );

async function played(files) {
  const [{ levels }] = await read(files);
  const doc = ProjectDocument.from(projectWith({}));
  doc.edit('Import', (edit) => importLevel(doc, edit, levels[0], new Map(), 'main'));
  return start(doc.project(), { tolerant: true });
}

test('a Tiled map becomes solid tiles, and its objects instances with variables', async () => {
  const run = await played({ 'cave.tmx': TMX, 'tiles.tsx': TSX });
  const coin = run.one('Coin');
  expect([containsPoint(run.one('Cave'), 8, 8), containsPoint(run.one('Cave'), 24, 8)]).toEqual([false, true]);
  expect([coin.centreX, coin.centreY, coin.angle, coin.variableNamed('worth').number]).toEqual([40, 56, 90, 5]);
});

test('LDtk values are solid unless they are named passable, and entities stand on their pivots', async () => {
  const run = await played({ 'world.ldtk': JSON.stringify(LDTK) });
  expect([containsPoint(run.one('Cave'), 8, 8), containsPoint(run.one('Cave'), 24, 8)]).toEqual([false, true]);
  expect([run.one('Door').x, run.one('Door').y]).toEqual([20, 4]);
});

test.each([
  [{ 'a.tmx': TMX }, /“a.tmx” needs “Tiles.tsx”/],
  [{ 'a.tmx': TMX.replace('0,2', '0'), 'tiles.tsx': TSX }, /“Walls” in “a.tmx” are damaged/],
  [{ 'a.tmx': TMX.replace('orthogonal', 'isometric'), 'tiles.tsx': TSX }, /is isometric/],
  [{ 'a.tmx': TMX.replace('width="2"', 'width="99999"'), 'tiles.tsx': TSX }, /too large/],
  [{ 'a.ldtk': '{"levels":[{"identifier":"A"}]}' }, /no proper size/],
])('a bad map %# is named', async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});
