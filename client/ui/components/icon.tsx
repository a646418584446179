import type { VNode } from "preact";

const ICON_PATHS = {
  back: "M14 5l-7 7 7 7",
  close: "M6 6l12 12M18 6L6 18",
  menu: "M4 7h16M4 12h16M4 17h16",
  chat: "M4 5h16v11h-9l-4 4v-4H4z",
  scores: "M5 20v-8M12 20V4M19 20V9",
  link: "M10 14l4-4M11 7l3-3 6 6-3 3M13 17l-3 3-6-6 3-3",
  next: "M10 5l7 7-7 7",
  boost: "M6 12l6-6 6 6M6 19l6-6 6 6",
  core: "M12 2l7 8-7 12-7-12zM5 10h14",
  tower: "M5 21V4h3v3h2.5V4h3v3H16V4h3v17zM10 21v-6h4v6",
  shield: "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6z",
  people: "M9 4l3 3-3 4-3-4zM3 20v-3l3-3h6l3 3v3M16 5l2 3-2 3M19 14l2 3v3",
  workshop: "M3 8h18l-4 5h-3v3l3 4H7l3-4v-3H7zM12 2v2M7 3l1 2M17 3l-1 2",
  settings: "M4 7h16M4 17h16M9 4v6M15 14v6",
  play: "M7 4l13 8-13 8z",
  pause: "M8 5v14M16 5v14",
  "previous-mark": "M6 5v14M18 5l-8 7 8 7z",
  "next-mark": "M18 5v14M6 5l8 7-8 7z",
  record: "M3 7h12v10H3zM15 11l6-4v10l-6-4",
  stop: "M6 6h12v12H6z",
  download: "M12 3v12M7 11l5 5 5-5M4 20h16",
  flag: "M6 21V4h13l-3 4.5 3 4.5H6",
  kill: "M4 12h14M13 6l6 6-6 6",
  ember: "M12 2l6 11v4l-4 4h-4l-4-4v-4l3-5 2 3z",
} as const;

export type IconName = keyof typeof ICON_PATHS;

/** Line icons for the menus. The icons of parts are in `client/art`. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={ICON_PATHS[name]}
        fill={name === "ember" ? "#ff8a3c" : "none"}
        stroke="currentColor"
        stroke-width="2"
        stroke-linejoin="round"
        stroke-linecap="round"
      />
    </svg>
  );
}
