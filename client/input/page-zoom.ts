const isZoomedIn = (): boolean => (visualViewport?.scale ?? 1) > 1.01;

/** Stops a trackpad's pinch, and Ctrl with the wheel, from zooming the page. CSS does the same for touch screens. */
export function preventZoom(applies: () => boolean): void {
  const prevent = (event: Event): void => {
    // A player who zoomed in a menu must be able to zoom out again.
    if (applies() && !isZoomedIn()) event.preventDefault();
  };
  addEventListener("wheel", (event) => event.ctrlKey && prevent(event), { passive: false });
  // Safari reports a pinch with an event of its own.
  addEventListener("gesturestart", prevent);
}

/** Undoes a pinch on a touch screen. Browsers have no call for this, but they obey a new maximum scale. */
export function resetZoom(): void {
  const viewport = document.querySelector<HTMLMetaElement>("meta[name=viewport]");
  if (!viewport || !isZoomedIn() || viewport.content.includes("maximum-scale")) return;
  const { content } = viewport;
  viewport.content = `${content}, maximum-scale=1`;
  setTimeout(() => viewport.setAttribute("content", content), 300);
}
