import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.tsx";

interface ScreenProps {
  title: ComponentChildren;
  back: string;
  onBack(): void;
  /** Goes at the far end of the heading's row. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

/** A page of panels over the dimmed arena. Its heading takes the focus, so that a screen reader announces it. */
export function Screen({ title, back, onBack, aside, children }: ScreenProps): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <main class="screen">
      <div class="screen-content">
        <header class="row">
          <button type="button" class="button small" data-back onClick={onBack}>
            <Icon name="back" />
            {back}
          </button>
          <h1 ref={heading} class="grow" tabIndex={-1}>
            {title}
          </h1>
          {aside}
        </header>
        {children}
      </div>
    </main>
  );
}
