import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { openReplayFile } from "../../routing/replay-file.ts";

export function OpenFileButton({ primary = false }: { primary?: boolean }): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={primary ? "button primary" : "button"} onClick={() => input.current?.click()}>
        {t("replay.open-file")}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) openReplayFile(file);
        }}
      />
    </>
  );
}
