import { Decompress } from "fzstd";

/** The most that the Zstandard format asks every decoder to support. */
const MAX_WINDOW = 8 * 1024 * 1024;
const SKIPPABLE_MAGIC = 0x184d2a5;
const RLE_BLOCK = 1;

/** Node 20's zlib has no Zstandard support. */
export function decompressZstd(compressed: Buffer, maxOutputLength: number): Buffer {
  // The decoder allocates each frame's window, with no limit of its own.
  for (let rest = compressed; rest.length > 0; ) {
    const { windowSize, length } = readFrame(rest);
    if (windowSize > MAX_WINDOW) throw new RangeError("The window is too large.");
    rest = rest.subarray(length);
  }
  const blocks: Uint8Array[] = [];
  let size = 0;
  new Decompress((block) => {
    size += block.length;
    if (size > maxOutputLength) throw new RangeError("The output is too long.");
    blocks.push(block);
  }).push(compressed, true);
  return Buffer.concat(blocks);
}

/** Reads the headers of the frame that `bytes` starts with. Throws if it is cut short. */
function readFrame(bytes: Buffer): { windowSize: number; length: number } {
  if (bytes.readUInt32LE(0) >>> 4 === SKIPPABLE_MAGIC) return { windowSize: 0, length: 8 + bytes.readUInt32LE(4) };
  const flags = bytes.readUInt8(4);
  const singleSegment = (flags & 0b100000) !== 0;
  const sizeAt = (singleSegment ? 5 : 6) + ((1 << (flags & 0b11)) >> 1);
  const sizeBytes = flags >> 6 === 0 && !singleSegment ? 0 : 1 << (flags >> 6);
  let windowSize = 2 ** (10 + (bytes.readUInt8(5) >> 3));
  if (singleSegment)
    windowSize = sizeBytes === 8 ? Number(bytes.readBigUInt64LE(sizeAt)) : bytes.readUIntLE(sizeAt, sizeBytes);
  let length = sizeAt + sizeBytes;
  for (let last = false; !last; ) {
    const header = bytes.readUIntLE(length, 3);
    last = (header & 1) === 1;
    length += 3 + (((header >> 1) & 0b11) === RLE_BLOCK ? 1 : header >> 3);
  }
  const hasChecksum = (flags & 0b100) !== 0;
  return { windowSize, length: length + (hasChecksum ? 4 : 0) };
}
