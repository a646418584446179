import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { copyText } from "../../ui/components/copy-text.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { LinkBox } from "../../ui/components/link-box.tsx";

export function CopyLink({ link }: { link: string }): VNode {
  const [attempt, setAttempt] = useState({ link: "", copied: false });
  const outcome = attempt.copied ? t("workshop.link-copied") : t("common.copy-failed");
  return (
    <div>
      <div class="row share">
        <LinkBox link={link} label={t("workshop.link")} grow />
        <button
          type="button"
          class="button small"
          onClick={async () => setAttempt({ link, copied: await copyText(link) })}
        >
          <Icon name="link" />
          {t("common.copy-link")}
        </button>
      </div>
      <p class="hint" role="status">
        {attempt.link === link && outcome}
      </p>
    </div>
  );
}
