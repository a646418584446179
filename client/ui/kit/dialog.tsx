import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Glyph } from "./glyph.tsx";

interface DialogProps {
  title: string;
  /** Without it, the dialog stays until what it waits for has happened. */
  onClose?(): void;
  widthRem?: number;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. It holds the focus, and the ship's controls rest meanwhile. */
export function Dialog({ title, onClose, widthRem = 26, children }: DialogProps): VNode {
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(".primary")?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      class="panel stack"
      style={{ "--width": `${widthRem}rem` }}
      aria-labelledby={heading}
      // Browsers let a second Escape close a dialog whatever the page says.
      onClose={({ currentTarget }) => currentTarget.isConnected && !currentTarget.open && currentTarget.showModal()}
      onCancel={(event) => {
        event.preventDefault();
        onClose?.();
      }}
    >
      <div class="row spread">
        {/* Else the first button would take the focus, and a key meant for the ship could press it. */}
        <h2 id={heading} tabIndex={-1} autofocus>
          {title}
        </h2>
        {onClose && (
          <button type="button" class="button small" aria-label="Close" onClick={onClose}>
            <Glyph name="close" />
          </button>
        )}
      </div>
      {children}
    </dialog>
  );
}
