import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n/t.ts";

interface FetchedProps<T> {
  /** Called once. Give the component a new `key` to fetch something else. */
  load(): Promise<T>;
  children(value: T): ComponentChildren;
}

/** Shows what a request returns, or why it failed with a button to repeat it. */
export function Fetched<T extends object>({ load, children }: FetchedProps<T>): VNode {
  const [result, setResult] = useState<T | Error | null>(null);
  useEffect(() => {
    if (!result) load().then(setResult, setResult);
  }, [result]);
  if (!result)
    return (
      <p class="empty" role="status">
        {t("common.loading")}
      </p>
    );
  if (!(result instanceof Error)) return <>{children(result)}</>;
  return (
    <div class="empty stack">
      <p class="warning" role="alert">
        {result.message}
      </p>
      <button type="button" class="button" onClick={() => setResult(null)}>
        {t("common.try-again")}
      </button>
    </div>
  );
}
