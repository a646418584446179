import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { invitation } from "../../../shared/protocol/lobby/room-codes.ts";
import { t } from "../../i18n/t.ts";
import { copyText } from "../../ui/components/copy-text.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { LinkBox } from "../../ui/components/link-box.tsx";
import { QrCode } from "../../ui/components/qr-code.tsx";
import { canShare, shareLink } from "../../ui/components/share-link.ts";

export function Invitation({ code }: { code: string }): VNode {
  const link = invitation(location.href, code);
  const [copied, setCopied] = useState<boolean | null>(null);
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  return (
    <div class="invitation">
      <QrCode link={link} label={t("invite.qr")} />
      <p>
        <span class="eyebrow">{t("invite.code")}</span> <b class="code">{code}</b>
      </p>
      <LinkBox link={link} label={t("invite.link")} />
      <div class="row">
        {canShare() && (
          <button
            type="button"
            class="button small"
            onClick={async () => (await shareLink(link)) || setCopied(await copyText(link))}
          >
            {t("common.share")}
          </button>
        )}
        <button type="button" class="button small" aria-live="polite" onClick={() => copyText(link).then(setCopied)}>
          <Icon name="link" />
          {copied ? t("invite.copied") : t("common.copy-link")}
        </button>
      </div>
      {copied === false && <p class="hint warning">{t("invite.copy-failed")}</p>}
      {isLocal && <p class="hint">{t("invite.local")}</p>}
    </div>
  );
}
