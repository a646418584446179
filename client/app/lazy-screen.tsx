import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/t.ts";
import { goBack } from "../routing/route.ts";
import { Dialog } from "../ui/components/dialog.tsx";

interface LazyScreenProps<Module> {
  /** The area of its lines in the catalog. */
  name: "profile" | "board" | "replay" | "workshop";
  load(): Promise<Module>;
  children(module: Module): VNode;
}

/** Fetches a screen's code when it is first opened, since most visits never need it. */
export function LazyScreen<Module extends object>({ name, load, children }: LazyScreenProps<Module>): VNode {
  const [loaded, setLoaded] = useState<Module | "failed" | null>(null);
  useEffect(() => void load().then(setLoaded, () => setLoaded("failed")), []);
  if (loaded === "failed") {
    return (
      <Dialog title={t(`${name}.title`)} onClose={goBack}>
        <p role="alert">{t(`${name}.unavailable`)}</p>
        <button type="button" class="button primary" onClick={() => location.reload()}>
          {t("common.reload")}
        </button>
      </Dialog>
    );
  }
  if (loaded) return children(loaded);
  return (
    <p class="banner box" role="status">
      {t(`${name}.opening`)}
    </p>
  );
}
