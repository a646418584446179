/** Runs in a page that shows the pseudo-language. Lists the text under `selector` that is untranslated, clipped or overlapping. */
export function findTextFaults(selector: string): string[] {
  const root = [...document.querySelectorAll(selector)].at(-1)!;
  // Names, codes, keys' letters and the languages' own names are the same in every language.
  const VERBATIM = "bdi, .code, kbd, option[lang], [translate=no]";
  const isEnglish = (text: string): boolean => /[a-z]{3}/i.test(text.replace(/Emberdeep|Ada|Bob/g, ""));
  const faults: string[] = [];
  for (const element of root.querySelectorAll("*")) {
    for (const name of ["aria-label", "title", "placeholder", "alt"]) {
      const value = element.getAttribute(name) ?? "";
      if (isEnglish(value)) faults.push(`untranslated ${name}: ${value}`);
    }
  }

  const boxes: { text: string; node: Node; layer: Element | undefined; rect: DOMRect }[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [text, parent] = [node.textContent!.trim(), node.parentElement!];
    if (text === "") continue;
    if (isEnglish(text) && !parent.closest(VERBATIM)) faults.push(`untranslated: ${text}`);
    const ancestors: Element[] = [];
    for (let each: Element | null = parent; each; each = each.parentElement) ancestors.push(each);
    const styles = ancestors.map((each) => getComputedStyle(each));
    const isForScreenReaders = styles.some(({ clipPath }) => clipPath === "inset(50%)");
    if (isForScreenReaders || !parent.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue;

    const range = document.createRange();
    range.selectNodeContents(node);
    // What a panel has scrolled out of sight can be scrolled back.
    const scroller = ancestors
      .find((_, index) => /auto|scroll/.test(styles[index]!.overflowY))
      ?.getBoundingClientRect();
    // A sticky bar has a background, and the rest scrolls under it.
    const layer = ancestors.find((_, index) => styles[index]!.position === "sticky");
    const frames = ancestors
      .filter((each, index) => styles[index]!.overflowX !== "visible" || each.matches("button, .box, .panel"))
      .filter((_, index) => index === 0)
      .map((each) => each.getBoundingClientRect());
    for (const rect of range.getClientRects()) {
      const isCut = [...frames, { left: 0, right: innerWidth }].some(
        ({ left, right }) => rect.left < left - 1 || rect.right > right + 1,
      );
      if (isCut && !parent.closest("bdi")) faults.push(`clipped: ${text}`);
      if (!isCut && (!scroller || (rect.top >= scroller.top && rect.bottom <= scroller.bottom)))
        boxes.push({ text, node, layer, rect });
    }
  }
  for (const [index, { text, node, layer, rect: a }] of boxes.entries()) {
    for (const other of boxes.slice(index + 1)) {
      const b = other.rect;
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      // Tight lines of text overlap a little without touching.
      if (other.node !== node && other.layer === layer && across > 2 && down > Math.min(a.height, b.height) * 0.4)
        faults.push(`overlapping: ${text} / ${other.text}`);
    }
  }
  return [...new Set(faults)];
}
