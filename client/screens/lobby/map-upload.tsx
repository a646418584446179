import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import type { RoomContext } from "./room-context.ts";

type DialogModule = typeof import("../upload/upload-dialog.tsx");

/** Why this player can't upload a map just now, or null. */
function uploadRefusal({ room: { lobby, me, upload } }: RoomContext): string | null {
  if (!upload) return t("refusal.no-uploads");
  if (lobby.host !== me.id) return t("refusal.upload-host-only");
  return lobby.access === "private" ? null : t("upload.make-private");
}

/** A folder can be read only through its entry, which must be taken during the event. */
function itemsOf({ items }: DataTransfer): (File | FileSystemEntry)[] {
  return [...items].flatMap((item): (File | FileSystemEntry)[] => {
    const entry = item.webkitGetAsEntry();
    const found = entry?.isDirectory ? entry : item.getAsFile();
    return found ? [found] : [];
  });
}

/** Takes a map that is dropped anywhere on the lobby, or picked. The rest of the code is fetched at the first one. */
export function MapUpload({ context }: { context: RoomContext }): VNode {
  const [items, setItems] = useState<readonly (File | FileSystemEntry)[] | null>(null);
  const [module, setModule] = useState<DialogModule | "failed" | null>(null);
  const [history] = useState(() => ({ files: [], running: Promise.resolve() }));
  const picker = useRef<HTMLInputElement>(null);

  function take(taken: readonly (File | FileSystemEntry)[]): void {
    if (taken.length === 0) return;
    setItems(taken);
    import("../upload/upload-dialog.tsx").then(setModule, () => setModule("failed"));
  }

  // Every member's page takes the drop. Otherwise the browser would open the file, and leave the lobby.
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") take(itemsOf(event.dataTransfer));
    };
    const listeners = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);

  const { lobby, me, upload } = context.room;
  const refusal = uploadRefusal(context);
  const failure = refusal ?? (module === "failed" && t("upload.unavailable"));
  const pick = (): void => picker.current?.click();
  const close = (): void => setItems(null);
  return (
    <>
      {upload && lobby.host === me.id && (
        <div class="row">
          <p class="grow hint">{refusal ?? t("upload.hint")}</p>
          <button
            type="button"
            class="button small"
            disabled={refusal !== null || lobby.phase === "countdown"}
            onClick={pick}
          >
            {t("upload.button")}
          </button>
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={({ currentTarget }) => {
              take([...(currentTarget.files ?? [])]);
              // Otherwise picking the same file again, once it is mended, would not be a change.
              currentTarget.value = "";
            }}
          />
        </div>
      )}
      {items && failure && (
        <Dialog title={t("upload.title")} onClose={close}>
          <p role="alert">{failure}</p>
        </Dialog>
      )}
      {items && !failure && module && module !== "failed" && (
        <module.UploadDialog items={items} room={context} history={history} onPick={pick} onClose={close} />
      )}
    </>
  );
}
