import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatSecret, parseSecret, transferFragment } from "../../../shared/protocol/results/secret.ts";
import { t } from "../../i18n/t.ts";
import { replaceSecret, storeSecret } from "../../profile/profile-secret.ts";
import { deleteProfile, fetchProfile } from "../../profile/results-api.ts";
import { CodeBox } from "../../ui/components/code-box.tsx";
import { copyText } from "../../ui/components/copy-text.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { QrCode } from "../../ui/components/qr-code.tsx";

export function MoveDialog({ secret, onClose }: { secret: string; onClose(): void }): VNode {
  const [copied, setCopied] = useState(false);
  return (
    <Dialog title={t("profile.move.title")} onClose={onClose}>
      <p>{t("profile.move.how")}</p>
      <div class="transfer stack">
        <QrCode
          link={`${location.origin}${location.pathname}?profile#${transferFragment(secret)}`}
          label={t("profile.move.qr")}
        />
        <b class="code">{formatSecret(secret)}</b>
        <button
          type="button"
          class="button small"
          aria-live="polite"
          onClick={() => copyText(formatSecret(secret)).then(setCopied)}
        >
          {copied ? t("profile.move.copied") : t("profile.move.copy")}
        </button>
      </div>
      <p class="hint">{t("profile.move.warning")}</p>
    </Dialog>
  );
}

interface EnterCodeProps {
  initialCode: string;
  /** Called with the profile's name, once this browser has its secret. */
  onEntered(name: string): void;
  onClose(): void;
}

export function EnterCodeDialog({ initialCode, onEntered, onClose }: EnterCodeProps): VNode {
  const [code, setCode] = useState(formatSecret(parseSecret(initialCode) ?? "") || initialCode);
  const [problem, setProblem] = useState("");
  async function enter(): Promise<void> {
    const secret = parseSecret(code);
    if (!secret) throw new Error(t("profile.enter.malformed"));
    const { profile } = await fetchProfile(secret);
    if (!profile) throw new Error(t("profile.enter.unknown"));
    if (!storeSecret(secret)) throw new Error(t("profile.enter.blocked"));
    onEntered(profile.name);
  }
  return (
    <Dialog title={t("profile.enter")} onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          enter().catch(({ message }) => setProblem(message));
        }}
      >
        <label class="labelled" for="profile-code">
          <span class="eyebrow">{t("profile.enter.label")}</span>
          <CodeBox id="profile-code" value={code} onText={setCode} />
        </label>
        <p class="hint">{t("profile.enter.warning")}</p>
        {problem && (
          <p class="warning" role="alert">
            {problem}
          </p>
        )}
        <button type="submit" class="button">
          {t("profile.enter.submit")}
        </button>
      </form>
    </Dialog>
  );
}

export function DeleteDialog({
  secret,
  onDeleted,
  onClose,
}: {
  secret: string;
  onDeleted(): void;
  onClose(): void;
}): VNode {
  const [problem, setProblem] = useState("");
  async function remove(): Promise<void> {
    const { keepSecret } = await deleteProfile(secret);
    if (!keepSecret) replaceSecret();
    onDeleted();
  }
  return (
    <Dialog title={t("profile.delete.title")} onClose={onClose}>
      <p>{t("profile.delete.warning")}</p>
      {problem && (
        <p class="warning" role="alert">
          {problem}
        </p>
      )}
      <button type="button" class="button primary" onClick={onClose}>
        {t("profile.delete.keep")}
      </button>
      <button
        type="button"
        class="button destructive"
        onClick={() => remove().catch(({ message }) => setProblem(message))}
      >
        {t("profile.delete.confirm")}
      </button>
    </Dialog>
  );
}
