const FIRST = ["Ash", "Cinder", "Flint", "Glow", "Slate", "Spark", "Opal", "Dusk", "Quartz", "Smoke", "Onyx", "Amber"];
const LAST = ["Moth", "Wren", "Newt", "Fox", "Kite", "Lynx", "Viper", "Owl", "Gecko", "Hare", "Raven", "Mole"];

export function suggestName(): string {
  return [FIRST, LAST].map((words) => words[Math.floor(Math.random() * words.length)]).join(" ");
}
