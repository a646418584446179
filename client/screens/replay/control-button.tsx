import type { ComponentChildren, VNode } from "preact";
import { t } from "../../i18n/t.ts";
import { Icon, type IconName } from "../../ui/components/icon.tsx";

interface ControlButtonProps {
  icon: IconName;
  label: string;
  /** Its key, for the tooltip. */
  shortcut?: string;
  onClick(): void;
  children?: ComponentChildren;
}

export function ControlButton({ icon, label, shortcut, onClick, children }: ControlButtonProps): VNode {
  const title = shortcut ? t("replay.shortcut", { label, keys: shortcut }) : label;
  return (
    <button type="button" class="button small" aria-label={label} title={title} onClick={onClick}>
      <Icon name={icon} />
      {children}
    </button>
  );
}
