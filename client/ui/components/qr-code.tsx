import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** It is blank until its encoder has been downloaded, which the first load leaves out. */
export function QrCode({ link, label }: { link: string; label: string }): VNode {
  const [{ size, data }, setCode] = useState({ size: 1, data: [] as boolean[][] });
  useEffect(() => {
    // The link or code is always shown beside it, so a failed download needs no message.
    import("uqr").then(({ encode }) => setCode(encode(link, { border: 3 })), console.warn);
  }, [link]);
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label}>
      <rect width={size} height={size} fill="#f8ecdc" />
      <path d={squares} fill="#0b0710" shape-rendering="crispEdges" />
    </svg>
  );
}
