import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../../shared/protocol/admin/api.ts";
import { PAGE_SIZE } from "../../shared/protocol/admin/limits.ts";

export function Problem({ text }: { text: string }): VNode | null {
  return text ? (
    <p class="warning" role="alert">
      {text}
    </p>
  ) : null;
}

/** Sends once at a time, and shows why the server refused. */
export function Form({
  submit,
  onSubmit,
  children,
}: {
  submit: string;
  onSubmit(): Promise<unknown>;
  children?: ComponentChildren;
}): VNode {
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);
  async function send(event: Event): Promise<void> {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setProblem("");
    await onSubmit().catch(({ message }: Error) => setProblem(message));
    setBusy(false);
  }
  return (
    <form class="stack" aria-busy={busy} onSubmit={send}>
      {children}
      <Problem text={problem} />
      <button type="submit" class="button submit">
        {submit}
      </button>
    </form>
  );
}

export function Field({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label class="labelled">
      <span class="eyebrow">{label}</span>
      {children}
    </label>
  );
}

/** `about` completes its name for a screen reader, as in "Kick Ada". */
export function SmallButton({ label, about, onClick }: { label: string; about?: string; onClick(): void }): VNode {
  return (
    <button type="button" class="button small" aria-label={about && `${label} ${about}`} onClick={onClick}>
      {label}
    </button>
  );
}

export function Pager({
  page,
  offset,
  onOffset,
}: {
  page: Page<unknown> | null;
  offset: number;
  onOffset(offset: number): void;
}): VNode | null {
  if (!page || (offset === 0 && page.total <= PAGE_SIZE)) return null;
  return (
    <div class="row spread">
      <button type="button" class="button small" disabled={offset === 0} onClick={() => onOffset(offset - PAGE_SIZE)}>
        Newer
      </button>
      <span class="hint">{page.total} in all</span>
      <button
        type="button"
        class="button small"
        disabled={offset + PAGE_SIZE >= page.total}
        onClick={() => onOffset(offset + PAGE_SIZE)}
      >
        Older
      </button>
    </div>
  );
}

export function Time({ at }: { at: number }): VNode {
  const date = new Date(at);
  return (
    <time dateTime={date.toISOString()}>
      {date.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
    </time>
  );
}
