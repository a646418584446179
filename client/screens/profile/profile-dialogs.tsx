import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatSecret, parseSecret } from "../../../shared/protocol/results/secret.ts";
import { replaceSecret, storeSecret } from "../../profile/profile-secret.ts";
import { deleteProfile, fetchProfile } from "../../profile/results-api.ts";
import { copyText } from "../../ui/components/copy-text.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { QrCode } from "../../ui/components/qr-code.tsx";

export function MoveDialog({ secret, onClose }: { secret: string; onClose(): void }): VNode {
  const [copied, setCopied] = useState(false);
  return (
    <Dialog title="Move this profile" onClose={onClose}>
      <p>Scan this on the other device, or open Profile there and choose Enter a code.</p>
      <div class="transfer stack">
        <QrCode link={`${location.origin}${location.pathname}?profile#${secret}`} label="QR code of this profile" />
        <b class="code">{formatSecret(secret)}</b>
        <button
          type="button"
          class="button small"
          aria-live="polite"
          onClick={() => copyText(formatSecret(secret)).then(setCopied)}
        >
          {copied ? "Code copied" : "Copy code"}
        </button>
      </div>
      <p class="hint">Keep it private: anyone who has it can play as you, or delete your profile.</p>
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
  const [code, setCode] = useState(initialCode);
  const [problem, setProblem] = useState("");
  async function enter(): Promise<void> {
    const secret = parseSecret(code);
    if (!secret) throw new Error("That is not a profile code: it has six groups of four letters and digits.");
    const { profile } = await fetchProfile(secret);
    if (!profile) throw new Error("No profile on this server has that code.");
    if (!storeSecret(secret)) throw new Error("This browser blocks storage, so it cannot keep a profile.");
    onEntered(profile.name);
  }
  return (
    <Dialog title="Enter a code" onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          enter().catch(({ message }) => setProblem(message));
        }}
      >
        <label class="labelled">
          <span class="eyebrow">Profile code</span>
          <input
            type="text"
            class="field"
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
            maxLength={2000}
            value={code}
            onInput={(event) => setCode(event.currentTarget.value)}
          />
        </label>
        <p class="hint">
          It replaces any profile that this browser has. To come back to that one, copy its code first.
        </p>
        {problem && (
          <p class="warning" role="alert">
            {problem}
          </p>
        )}
        <button type="submit" class="button">
          Use this profile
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
    <Dialog title="Delete this profile?" onClose={onClose}>
      <p>
        Your totals, rating and wins are deleted, and your name is removed from results and replays. This cannot be
        undone.
      </p>
      {problem && (
        <p class="warning" role="alert">
          {problem}
        </p>
      )}
      <button type="button" class="button primary" onClick={onClose}>
        Keep it
      </button>
      <button
        type="button"
        class="button destructive"
        onClick={() => remove().catch(({ message }) => setProblem(message))}
      >
        Delete for good
      </button>
    </Dialog>
  );
}
