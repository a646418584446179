// Converts Tiled's XML formats (TMX, TSX and TX) to the structure of its JSON formats, so that one reader handles both.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { MapError } from "../validation/map-error.ts";
import { printable } from "../validation/message-format.ts";

interface Element {
  tag: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

type Json = Record<string, unknown>;

const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  // Without this, numeric references such as &#233; are left as they are.
  htmlEntities: true,
});

export function parseXml(text: string): Json {
  const root = rootOf(text);
  if (root.tag === "tileset") return { ...tilesetOf(root), type: root.tag };
  const tilesets = childrenOf(root, "tileset").map(tilesetOf);
  if (root.tag === "template") {
    return { type: root.tag, tileset: tilesets[0], object: childrenOf(root, "object").map(objectOf)[0] };
  }
  return { ...fieldsOf(root), type: root.tag, tilesets, layers: layersOf(root) };
}

function rootOf(text: string): Element {
  const xmlError = (cause: string): MapError =>
    new MapError(`The file is not valid XML (${printable(cause).slice(0, 200)}). Save it from Tiled again.`);
  if (text.includes("<!ENTITY")) throw xmlError("it defines entities, which Tiled never does");
  const validation = XMLValidator.validate(text);
  if (validation !== true) throw xmlError(`line ${validation.err.line}: ${validation.err.msg}`);
  let root: Element | undefined;
  try {
    [root] = elementsOf(parser.parse(text));
  } catch (error) {
    throw xmlError((error as Error).message);
  }
  if (!root) throw xmlError("it has no elements");
  return root;
}

function elementsOf(nodes: Json[]): Element[] {
  return nodes.flatMap((node) => {
    const tag = Object.keys(node).find((key) => key !== ":@" && key !== "#text");
    if (tag === undefined) return [];
    const inside = node[tag] as Json[];
    const attributes = (node[":@"] ?? {}) as Record<string, string>;
    return { tag, attributes, children: elementsOf(inside), text: inside.map((each) => each["#text"] ?? "").join("") };
  });
}

function childrenOf(element: Element, tag: string): Element[] {
  return element.children.filter((child) => child.tag === tag);
}

function fieldsOf(element: Element): Json {
  const properties = childrenOf(element, "properties")
    .flatMap((list) => childrenOf(list, "property"))
    .map(({ attributes, text }) => ({ value: text, ...attributes }));
  return { ...element.attributes, properties };
}

function tilesetOf(element: Element): Json {
  const tiles = childrenOf(element, "tile").map((tile) => {
    const image = childrenOf(tile, "image")[0]?.attributes;
    return {
      ...fieldsOf(tile),
      imagewidth: image?.width,
      imageheight: image?.height,
      objectgroup: childrenOf(tile, "objectgroup")[0],
    };
  });
  return { ...element.attributes, tiles, tileoffset: childrenOf(element, "tileoffset")[0]?.attributes };
}

function layersOf(parent: Element): Json[] {
  return parent.children
    .filter((child) => LAYER_TYPES.has(child.tag))
    .map((layer) => ({
      ...fieldsOf(layer),
      ...childrenOf(layer, "data").map(dataOf)[0],
      type: LAYER_TYPES.get(layer.tag),
      layers: layersOf(layer),
      objects: childrenOf(layer, "object").map(objectOf),
    }));
}

function dataOf(data: Element): Json {
  const tilesOf = (parent: Element): string | string[] => {
    if (data.attributes.encoding === undefined) return childrenOf(parent, "tile").map((t) => t.attributes.gid ?? "0");
    return parent.text;
  };
  const chunks = childrenOf(data, "chunk").map((chunk) => ({ ...chunk.attributes, data: tilesOf(chunk) }));
  return chunks.length > 0 ? { ...data.attributes, chunks } : { ...data.attributes, data: tilesOf(data) };
}

function objectOf(object: Element): Json {
  const fields = fieldsOf(object);
  for (const { tag, attributes } of object.children) {
    if (tag === "polygon" || tag === "polyline") fields[tag] = pointsOf(attributes.points ?? "");
    else if (tag !== "properties") fields[tag] = true;
  }
  return fields;
}

function pointsOf(list: string): Json[] {
  return (list.match(/\S+/g) ?? []).map((pair) => {
    const [x, ...y] = pair.split(",");
    // y first, for the reason given at `points` in schema.ts.
    return { y: y.join(","), x };
  });
}
