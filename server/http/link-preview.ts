// The Open Graph tags that a chat shows for a pasted link. They depend only on the kind of link: looking a room up
// would tell a stranger whether its code exists, outside the limit on guesses.

/** In client/public. */
const PICTURE = { file: "preview.jpg", width: 1200, height: 630 };

const TEXTS = {
  room: ["You’re invited to Emberdeep", "Open the link and join the fight. No account, no download."],
  replay: ["Watch this Emberdeep match", "Follow any ship, slow it down, and jump from kill to kill."],
  workshop: ["Try this weapon in Emberdeep", "Fire it in the Workshop, then change its parts."],
  home: ["Emberdeep", "Build a weapon from parts and fight in the dark. No account, no download."],
} as const;

/** `pageUrl` ends in a slash. If it is empty, the picture's address is relative, which only some chats accept. */
export function linkPreviewTags(query: Record<string, string>, pageUrl: string): string {
  const kind = (["room", "replay", "workshop"] as const).find((name) => name in query) ?? "home";
  const [title, description] = TEXTS[kind];
  const properties = {
    type: "website",
    site_name: "Emberdeep",
    title,
    description,
    image: pageUrl + PICTURE.file,
    "image:width": PICTURE.width,
    "image:height": PICTURE.height,
    "image:alt": "Small ships trade lasers and rockets in a cavern",
  };
  const tags = Object.entries(properties).map(
    ([name, value]) => `<meta property="og:${name}" content="${escapeAttribute(String(value))}" />`,
  );
  return [...tags, '<meta name="twitter:card" content="summary_large_image" />'].join("\n");
}

function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
