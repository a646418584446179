import { Store } from "../store/store.ts";
import { navigate, replace, route } from "./route.ts";

/** The file that the replay screen shows when its address names no match. */
export const replayFile = new Store<File | null>(null);

export function openReplayFile(file: File): void {
  replayFile.set(file);
  (route.value.screen === "replay" ? replace : navigate)({ screen: "replay", id: "" });
}

/** A file that is dropped on the page opens as a replay, except in a room, which the player would then leave. */
export function acceptDroppedReplays(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (route.value.screen !== "room") openReplayFile(file);
  });
}
