import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { copyText } from "../../ui/components/copy-text.ts";
import { Icon } from "../../ui/components/icon.tsx";

/** Also shows the link as text, for browsers that block copying. */
export function ShareLink({ link }: { link: string }): VNode {
  const [attempt, setAttempt] = useState({ link: "", copied: false });
  const outcome = attempt.copied ? "Link copied." : "This browser won't copy it. Select the link and copy it yourself.";
  return (
    <div>
      <div class="row share">
        <input
          class="field grow"
          readOnly
          aria-label="Link to this weapon"
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button
          type="button"
          class="button small"
          onClick={async () => setAttempt({ link, copied: await copyText(link) })}
        >
          <Icon name="link" />
          Copy link
        </button>
      </div>
      <p class="hint" role="status">
        {attempt.link === link && outcome}
      </p>
    </div>
  );
}
