// What is added to, and taken from, the English list of the obscenity package. A bar marks the edge of a word.

/** Slurs that the package lacks. */
export const EXTRA_PATTERNS = [
  ...["|beaner", "|coon|", "|coons|", "|gook|", "|gooks|", "|paki|", "|pakis|", "raghead"],
  ...["shemale", "|spic|", "|spics|", "towelhead", "wetback", "|wog|", "|wogs|"],
];

/** Entries of the package that are mild, or are mostly found inside ordinary words. */
export const DROPPED_WORDS = ["anal", "boob", "cum", "hooker", "prick", "scat", "sex", "tit", "turd"];

/** Ordinary words and names that hold a listed word. */
export const ALLOWED_WORDS = (
  "assassin assn assonan assort asst assyria bestial chappaquiddick cockpit cockscomb cocksure coriolanus dicker " +
  "dickey dickie dickinson dickson eridanus fagin feckless fukuoka fukuyama niggard oceanus pissaro pussycat " +
  "pussyfoot rapped retardant scunthorpe shiitake traffick vandyke wankel"
).split(" ");
