// Polls and reads a folder of maps, away from the thread that runs the rooms.
import { parentPort, workerData } from "node:worker_threads";
import { FolderChanges } from "./folder-changes.ts";

const POLL_MS = 200;

const changes = new FolderChanges(workerData.folder, workerData.known);

function poll(): void {
  for (const change of changes.poll()) parentPort?.postMessage(change);
  setTimeout(poll, POLL_MS);
}

poll();
