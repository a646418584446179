// Reads one upload, and ends.

import { parentPort, workerData } from "node:worker_threads";
import { readUpload } from "./read-upload.ts";

parentPort?.postMessage(readUpload(workerData));
