import type { ComponentChildren, VNode } from "preact";
import { navigate, type Route, urlOf } from "../../routing/route.ts";
import { Icon } from "./icon.tsx";

interface ReplayLinkProps {
  id: string;
  /** How a plain click gets there. `new-tab` keeps this page as it is. */
  open?: ((to: Route) => void) | "new-tab";
  children: ComponentChildren;
}

export function ReplayLink({ id, open = navigate, children }: ReplayLinkProps): VNode {
  const to: Route = { screen: "replay", id };
  function onClick(event: MouseEvent): void {
    if (open === "new-tab" || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open(to);
  }
  return (
    <a
      class="button small"
      href={urlOf(to)}
      target={open === "new-tab" ? "_blank" : undefined}
      rel="noopener"
      onClick={onClick}
    >
      <Icon name="play" />
      {children}
    </a>
  );
}
