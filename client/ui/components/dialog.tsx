import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { Icon } from "./icon.tsx";

interface DialogProps {
  title: string;
  /** Without it, the player cannot close the dialog. */
  onClose?(): void;
  widthRem?: number;
  children: ComponentChildren;
}

/** A modal that is open while it is rendered. The ship's controls are disabled meanwhile. */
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
      // Browsers close a dialog on a second Escape even if `cancel` was prevented, so reopen it.
      onClose={({ currentTarget }) => currentTarget.isConnected && !currentTarget.open && currentTarget.showModal()}
      onCancel={(event) => {
        event.preventDefault();
        onClose?.();
      }}
    >
      <div class="row spread">
        {/* Otherwise the first button would get the focus, and a key meant for the ship could press it. */}
        <h2 id={heading} tabIndex={-1} autofocus>
          {title}
        </h2>
        {onClose && (
          <button type="button" class="button small" aria-label={t("common.close")} onClick={onClose}>
            <Icon name="close" />
          </button>
        )}
      </div>
      {children}
    </dialog>
  );
}
