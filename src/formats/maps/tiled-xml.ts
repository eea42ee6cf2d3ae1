import { elementsOf, textOf, type XmlElement } from '../xml';

type Fields = Record<string, unknown>;

const TEXT_ATTRIBUTES =
  /^(name|type|class|source|template|orientation|encoding|compression|trans|color|backgroundcolor|objectalignment)$/;
const LAYER_TYPES: Record<string, string> = {
  layer: 'tilelayer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};

function attributesOf(element: XmlElement | undefined): Fields {
  return Object.fromEntries(
    Object.entries(element?.attributes ?? {}).map(([key, value]) => {
      if (key === 'visible' || key === 'infinite') return [key, value !== '0'];
      return [key, TEXT_ATTRIBUTES.test(key) ? value : Number(value)];
    }),
  );
}

function propertiesOf(owner: XmlElement): Fields[] {
  return elementsOf(elementsOf(owner, 'properties')[0], 'property').map((element) => {
    const { name, type } = element.attributes;
    const text = element.attributes.value ?? textOf(element);
    if (type === 'class')
      return { name, value: Object.fromEntries(propertiesOf(element).map((member) => [member.name, member.value])) };
    return {
      name,
      value: type === 'bool' ? text === 'true' : /^(int|float|object)$/.test(type ?? '') ? Number(text) : text,
    };
  });
}

/** What every element may have: attributes, custom properties and a picture. */
function common(element: XmlElement): Fields {
  const [image] = elementsOf(element, 'image');
  const { source, width, height, trans } = attributesOf(image);
  const picture = image && { image: source, imagewidth: width, imageheight: height, transparentcolor: trans };
  return { ...attributesOf(element), properties: propertiesOf(element), ...picture };
}

function objectOf(element: XmlElement): Fields {
  const object = common(element);
  for (const child of elementsOf(element)) {
    const { tagName, attributes } = child;
    if (tagName === 'ellipse' || tagName === 'point') object[tagName] = true;
    if (tagName === 'text') object.text = { ...attributesOf(child), text: textOf(child) };
    if (tagName !== 'polygon' && tagName !== 'polyline') continue;
    const pairs = (attributes.points ?? '')
      .trim()
      .split(/\s+/)
      .map((pair) => pair.split(',').map(Number));
    object[tagName] = pairs.map(([x, y]) => ({ x, y }));
  }
  return object;
}

function dataOf(element: XmlElement, encoding: unknown): string | number[] {
  if (encoding === 'base64') return textOf(element);
  if (encoding === 'csv')
    return textOf(element)
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
  return elementsOf(element, 'tile').map(({ attributes }) => Number(attributes.gid ?? 0));
}

function layersOf(parent: XmlElement, isInfinite: boolean): Fields[] {
  return elementsOf(parent)
    .filter(({ tagName }) => Object.hasOwn(LAYER_TYPES, tagName))
    .map((element) => {
      const [data] = elementsOf(element, 'data');
      const { encoding, compression } = attributesOf(data);
      const chunks = elementsOf(data, 'chunk').map((chunk) => ({
        ...attributesOf(chunk),
        data: dataOf(chunk, encoding),
      }));
      return {
        ...common(element),
        type: LAYER_TYPES[element.tagName],
        compression,
        ...(isInfinite || chunks.length > 0 ? { chunks } : data && { data: dataOf(data, encoding) }),
        objects: elementsOf(element, 'object').map(objectOf),
        layers: layersOf(element, isInfinite),
      };
    });
}

function tilesetOf(element: XmlElement): Fields {
  const tiles = elementsOf(element, 'tile').map((tile) => ({
    ...common(tile),
    animation: elementsOf(elementsOf(tile, 'animation')[0]).map(attributesOf),
    objectgroup: { objects: elementsOf(elementsOf(tile, 'objectgroup')[0], 'object').map(objectOf) },
  }));
  return { ...common(element), tiles, tileoffset: attributesOf(elementsOf(element, 'tileoffset')[0]) };
}

/** A TMX map, a TSX tile set or a TX template, in the shape that Tiled's JSON has. */
export function tiledXmlToJson(root: XmlElement): unknown {
  if (root.tagName === 'tileset') return tilesetOf(root);
  const tilesets = elementsOf(root, 'tileset').map(tilesetOf);
  if (root.tagName === 'template') return { tileset: tilesets[0], object: elementsOf(root, 'object').map(objectOf)[0] };
  return { ...common(root), tilesets, layers: layersOf(root, root.attributes.infinite === '1') };
}
