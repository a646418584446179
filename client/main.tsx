// Kept small, so that the progress bar is moving while the game's larger parts arrive.

const loading = document.getElementById("loading") as HTMLElement;
const progress = loading.querySelector("progress") as HTMLProgressElement;

function stop(sentence: string): void {
  progress.remove();
  (loading.querySelector("p") as HTMLElement).textContent = sentence;
  const reload = Object.assign(document.createElement("button"), {
    className: "button primary",
    textContent: "Reload",
  });
  reload.addEventListener("click", () => location.reload());
  loading.append(reload);
}

/** Moves the bar on by the part's share of the download once it is here. */
async function counted<T>(part: Promise<T>, share: number): Promise<T> {
  const loaded = await part.catch(() => {
    throw new Error("The game could not be downloaded, so check your connection and reload the page.");
  });
  progress.value += share;
  return loaded;
}

async function load(): Promise<void> {
  const [{ startPage }, { createArena }] = await Promise.all([
    counted(import("./app/start-page.tsx"), 0.25),
    counted(import("./arena/arena.ts"), 0.55),
    // The arena draws names in this font, and would keep whatever stood in for it.
    counted(Promise.allSettled([document.fonts.load("700 1em Oxanium")]), 0.05),
  ]);
  await startPage(createArena);
  loading.remove();
}

load().catch((error: Error) => stop(error.message));
