import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../kit/dialog.tsx";
import { goBack } from "../route.ts";
import type { Stage } from "../stage.ts";

/** Fetches the Workshop when it is first opened, since most visits never need it. */
export function WorkshopDoor({ stage }: { stage: Stage }): VNode {
  const [loaded, setLoaded] = useState<typeof import("../../workshop/workshop.tsx") | "failed" | null>(null);
  useEffect(() => void import("../../workshop/workshop.tsx").then(setLoaded, () => setLoaded("failed")), []);
  if (loaded === "failed") {
    return (
      <Dialog title="Workshop" onClose={goBack}>
        <p role="alert">The Workshop could not be downloaded, so check your connection and reload the page.</p>
        <button type="button" class="button primary" onClick={() => location.reload()}>
          Reload
        </button>
      </Dialog>
    );
  }
  if (loaded) return <loaded.Workshop stage={stage} onLeave={goBack} />;
  return (
    <p class="banner plate" role="status">
      Opening the Workshop…
    </p>
  );
}
