import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { goBack } from "../routing/route.ts";
import type { Stage } from "../stage/stage.ts";
import { Dialog } from "../ui/kit/dialog.tsx";

/** Fetches the Workshop when it is first opened, since most visits never need it. */
export function WorkshopLoader({ stage }: { stage: Stage }): VNode {
  const [loaded, setLoaded] = useState<typeof import("../modes/workshop/workshop.tsx") | "failed" | null>(null);
  useEffect(() => void import("../modes/workshop/workshop.tsx").then(setLoaded, () => setLoaded("failed")), []);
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
