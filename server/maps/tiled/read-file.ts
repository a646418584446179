import { MapError } from "../validation/map-error.ts";
import { printable, quote } from "../validation/message-format.ts";
import { checkFileSize, type FileSource } from "./file-source.ts";
import { parseXml } from "./xml.ts";

/** Reads a map, a template or a tileset. XML is converted to the structure of Tiled's JSON format. */
export function readTiledFile(file: string, source: FileSource): unknown {
  const bytes = source(file);
  checkFileSize(bytes.length);
  const text = decodeText(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).trim();
  if (text === "") throw new MapError("The file is empty. Save it from Tiled again.");
  if (text.startsWith("<")) return parseXml(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = printable((error as Error).message);
    throw new MapError(`The file is neither XML nor valid JSON (${cause}). Save it from Tiled as .tmj or .tmx.`);
  }
}

function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new MapError(`The file can't be read as ${quote(encoding)} text. Save it as UTF-8, as Tiled does.`);
  }
}

/** Both formats begin with an ASCII character, so a zero byte identifies UTF-16 even with no byte-order mark. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 100))?.[1];
  return declared === undefined || /^utf/i.test(declared) ? "utf-8" : declared;
}
