// Kept small, so that the progress bar is moving while the game's larger parts arrive.

const loading = document.getElementById("loading") as HTMLElement;
const progress = loading.querySelector("progress") as HTMLProgressElement;

const TOO_OLD = "This browser is too old for Emberdeep, so update it or try another browser.";

/** Tests the newest features that the game needs. A browser that has these has the others too. */
function isBrowserSupported(): boolean {
  return (
    typeof Intl.Segmenter === "function" &&
    typeof Array.prototype.toSorted === "function" &&
    typeof CanvasRenderingContext2D.prototype.reset === "function" &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("selector(&)")
  );
}

function showError(message: string): void {
  progress.remove();
  (loading.querySelector("p") as HTMLElement).textContent = message;
  const reload = Object.assign(document.createElement("button"), {
    className: "button primary",
    textContent: "Reload",
  });
  reload.addEventListener("click", () => location.reload());
  loading.append(reload);
}

/** Advances the progress bar by `fraction` when the download finishes. */
async function withProgress<T>(download: Promise<T>, fraction: number): Promise<T> {
  const loaded = await download.catch((error: unknown) => {
    if (error instanceof SyntaxError) throw new Error(TOO_OLD);
    throw new Error("The game could not be downloaded, so check your connection and reload the page.");
  });
  progress.value += fraction;
  return loaded;
}

async function load(): Promise<void> {
  if (!isBrowserSupported()) throw new Error(TOO_OLD);
  const [{ startPage }, { createArena }] = await Promise.all([
    withProgress(import("./app/start-page.tsx"), 0.25),
    withProgress(import("./arena/arena.ts"), 0.55),
    // The arena caches the text that it draws, so this font must load first or the fallback font would stay.
    withProgress(Promise.allSettled([document.fonts.load("700 1em Oxanium")]), 0.05),
  ]);
  await startPage(createArena);
  loading.remove();
}

load().catch((error: Error) => showError(error.message));
