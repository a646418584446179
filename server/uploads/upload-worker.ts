// The process that reads one upload, and ends.

import type { WorkerReply } from "./upload-result.ts";

const MAX_ARRAY_BYTES = 32 * 2 ** 20;

// The cap on the heap leaves out byte arrays, and a decompressor sizes those as its input tells it to.
globalThis.Uint8Array = new Proxy(Uint8Array, {
  construct(target, args, newTarget) {
    if (typeof args[0] === "number" && args[0] > MAX_ARRAY_BYTES) throw new RangeError("The array is too large.");
    return Reflect.construct(target, args, newTarget === Uint8Array ? target : newTarget);
  },
});

async function replyTo(packed: Uint8Array): Promise<WorkerReply> {
  try {
    // Imported only now, because a library may keep the constructor that it finds when it loads.
    const { readUpload } = await import("./read-upload.ts");
    return { result: readUpload(packed) };
  } catch (error) {
    return { error: error as Error };
  }
}

process.once("message", async (packed: Uint8Array) => process.send?.(await replyTo(packed)));
// Listening for this also keeps the process running until the server has its reply.
process.once("disconnect", () => process.exit());
