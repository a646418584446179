import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";

export function QrCode({ link, label }: { link: string; label: string }): VNode {
  const { size, squares } = useMemo(() => {
    const { size, data } = encode(link, { border: 3 });
    return {
      size,
      squares: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [link]);
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label}>
      <rect width={size} height={size} fill="#f8ecdc" />
      <path d={squares} fill="#0b0710" shape-rendering="crispEdges" />
    </svg>
  );
}
