// The import rules that `npm run check` enforces. docs/architecture.md draws them.

/** Each may import only those before it. */
const SHARED_LAYERS = ["core", "replay", "content", "maps", "sim", "bots", "match", "modes", "protocol"];

/** A file directly in an enclosing folder, for an importer that is one to three folders below it. */
const parentImports = [1, 2, 3].map((depth) => ({
  name: "no-parent-import",
  comment: "A folder's own files may import its subfolders, so a subfolder that imports them back makes a cycle.",
  // No file in content/ may import content/modes/, by the rule for modes below.
  from: { path: `^(.+)${"/[^/]+".repeat(depth + 1)}$`, pathNot: "^shared/content/modes/" },
  to: { path: "^$1/[^/]+$" },
}));

const layerOrder = SHARED_LAYERS.slice(0, -1).map((layer, index) => ({
  name: "layer-order",
  from: { path: `^shared/${layer}/` },
  to: { path: `^shared/(${SHARED_LAYERS.slice(index + 1).join("|")})/` },
}));

const rules = [
  { name: "no-file-cycle", from: {}, to: { circular: true } },
  { name: "no-folder-cycle", scope: "folder", from: {}, to: { circular: true } },
  { name: "no-unresolved-import", from: {}, to: { couldNotResolve: true, path: "^[.]" } },
  ...parentImports,
  ...layerOrder,
  {
    name: "modes-through-registry",
    comment: "The game reaches a mode only through modes/registry.ts. The Workshop is also a screen, loaded on demand.",
    from: { path: "^(shared|server|client)/", pathNot: ["/modes/", "^client/app/workshop-loader"] },
    to: { path: ["^(shared|client)/modes/[^/]+/", "^shared/content/modes/"] },
  },
  {
    name: "no-import-between-modes",
    from: { path: "^(?:shared|client)/modes/([^/]+)/" },
    to: { path: "/modes/[^/]+/", pathNot: "/modes/$1/" },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    // Its TypeScript parser needs the compiler's old API. With swc, imports of types count too.
    parser: "swc",
    // A unit test sits beside its code, and may drive it through a whole match.
    exclude: { path: ["node_modules", "^(shared|server|client)/.*([.]test[.]ts$|testing/)"] },
  },
};
