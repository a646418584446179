import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Shows a copy of a canvas. An <img> would need its pixels, which browsers that resist fingerprinting scramble. */
export function Portrait({ of, label }: { of: HTMLCanvasElement; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    // A canvas on the CPU keeps its picture when the GPU is lost.
    const context = canvas.current?.getContext("2d", { willReadFrequently: true });
    context?.reset();
    context?.drawImage(of, 0, 0);
  }, [of]);
  return (
    <canvas
      ref={canvas}
      class="portrait"
      width={of.width}
      height={of.height}
      role="img"
      aria-label={label}
      aria-hidden={!label}
    />
  );
}
