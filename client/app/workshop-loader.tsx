import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { GameClient } from "../game/game-client.ts";
import { goBack } from "../routing/route.ts";
import { Dialog } from "../ui/components/dialog.tsx";

/** Fetches the Workshop when it is first opened, since most visits never need it. */
export function WorkshopLoader({ game }: { game: GameClient }): VNode {
  const [loaded, setLoaded] = useState<typeof import("../modes/workshop/workshop-screen.tsx") | "failed" | null>(null);
  useEffect(() => void import("../modes/workshop/workshop-screen.tsx").then(setLoaded, () => setLoaded("failed")), []);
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
  if (loaded) return <loaded.WorkshopScreen game={game} onLeave={goBack} />;
  return (
    <p class="banner box" role="status">
      Opening the Workshop…
    </p>
  );
}
