import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** What is still held after a full collection, in MB: the JavaScript heap and the buffers outside it. */
export function heldMb(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}
