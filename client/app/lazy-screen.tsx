import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { goBack } from "../routing/route.ts";
import { Dialog } from "../ui/components/dialog.tsx";

interface LazyScreenProps<Module> {
  /** As it reads after "the". */
  name: string;
  load(): Promise<Module>;
  children(module: Module): VNode;
}

/** Fetches a screen's code when it is first opened, since most visits never need it. */
export function LazyScreen<Module extends object>({ name, load, children }: LazyScreenProps<Module>): VNode {
  const [loaded, setLoaded] = useState<Module | "failed" | null>(null);
  useEffect(() => void load().then(setLoaded, () => setLoaded("failed")), []);
  if (loaded === "failed") {
    return (
      <Dialog title={name} onClose={goBack}>
        <p role="alert">The {name} could not be downloaded, so check your connection and reload the page.</p>
        <button type="button" class="button primary" onClick={() => location.reload()}>
          Reload
        </button>
      </Dialog>
    );
  }
  if (loaded) return children(loaded);
  return (
    <p class="banner box" role="status">
      Opening the {name}…
    </p>
  );
}
