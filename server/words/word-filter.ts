import {
  createSimpleTransformer,
  DataSet,
  englishDataset,
  englishRecommendedBlacklistMatcherTransformers,
  englishRecommendedWhitelistMatcherTransformers,
  type ParsedPattern,
  parseRawPattern,
  RegExpMatcher,
} from "obscenity";
import { DEFAULT_NAME } from "../../shared/core/player-names.ts";
import { ALLOWED_WORDS, DROPPED_WORDS, EXTRA_PATTERNS } from "./word-lists.ts";

export interface OperatorWords {
  blocked: readonly string[];
  allowed: readonly string[];
}

const MASK = "****";
const MAX_CACHED_NAMES = 20_000;
/** A Latin word up to this long is too often part of another word, so it matches only by itself. */
const SHORT_WORD = /^[a-z]{1,4}$/;
/** Three or more single letters with spaces or punctuation between them. */
const SPELLED_OUT = /(?<![\p{L}\p{N}])[\p{L}\p{N}](?:[ ._*-]+[\p{L}\p{N}](?![\p{L}\p{N}])){2,}/gu;

/** Lower case in any script, without the marks and joiners that could hide a word. */
const FOLD = createSimpleTransformer((code) => {
  const character = String.fromCodePoint(code);
  return /[\p{M}\p{Cf}]/u.test(character) ? undefined : character.toLowerCase().codePointAt(0);
});
const BLOCK_TRANSFORMERS = [FOLD, ...(englishRecommendedBlacklistMatcherTransformers ?? [])];
const ALLOW_TRANSFORMERS = [FOLD, ...(englishRecommendedWhitelistMatcherTransformers ?? [])];

/** The matcher transforms the text but not its own words, so an operator's words are transformed here. */
function transform(word: string, transformers: typeof BLOCK_TRANSFORMERS): string {
  let codes = Array.from(word, (character) => character.codePointAt(0) as number);
  for (const each of transformers) {
    const transformer = "factory" in each ? each.factory() : each;
    codes = codes.flatMap((code) => transformer.transform(code) ?? []);
  }
  return String.fromCodePoint(...codes);
}

function patternOf(word: string): ParsedPattern {
  const literal = transform(word, BLOCK_TRANSFORMERS).replace(/[\\[\]?|]/g, "\\$&");
  return parseRawPattern(SHORT_WORD.test(word.toLowerCase()) ? `|${literal}|` : literal);
}

/** Finds slurs and obscenities, also behind look-alike characters, repeated letters or spaces between letters. */
export class WordFilter {
  readonly #matcher: RegExpMatcher;
  /** A page of results has hundreds of names, and is served on the thread that runs the ticks. */
  readonly #names = new Map<string, string>();

  constructor({ blocked, allowed }: OperatorWords = { blocked: [], allowed: [] }) {
    const { blacklistedTerms, whitelistedTerms = [] } = new DataSet<{ originalWord: string }>()
      .addAll(englishDataset)
      .removePhrasesIf(({ metadata }) => DROPPED_WORDS.includes(metadata?.originalWord ?? ""))
      .build();
    const patterns = [
      ...blacklistedTerms.map(({ pattern }) => pattern),
      ...EXTRA_PATTERNS.map(parseRawPattern),
      ...blocked.map(patternOf),
    ];
    // An operator may block a word that is allowed by default.
    const isBlocked = (word: string): boolean => blocked.some((each) => each.toLowerCase() === word);
    this.#matcher = new RegExpMatcher({
      blacklistedTerms: patterns.map((pattern, id) => ({ id, pattern })),
      whitelistedTerms: [
        ...[...whitelistedTerms, ...ALLOWED_WORDS].filter((word) => !isBlocked(word)),
        ...allowed.map((word) => transform(word, ALLOW_TRANSFORMERS)),
      ],
      blacklistMatcherTransformers: BLOCK_TRANSFORMERS,
      whitelistMatcherTransformers: ALLOW_TRANSFORMERS,
    });
  }

  /** The text with each word that holds a match replaced by asterisks. */
  mask(text: string): string {
    const joined = text.replace(SPELLED_OUT, (run) =>
      this.#matcher.hasMatch(run.replace(/[ ._*-]/g, "")) ? MASK : run,
    );
    const matches = this.#matcher.getAllMatches(joined);
    return joined.replace(/[^\s,\u2068\u2069]+/gu, (word, start: number) =>
      matches.some(({ startIndex, endIndex }) => startIndex < start + word.length && endIndex >= start) ||
      this.#isStretchedMatch(word)
        ? MASK
        : word,
    );
  }

  /** The name, or the default name if it holds a match. */
  name(name: string): string {
    const known = this.#names.get(name);
    if (known !== undefined) return known;
    // Names often join their words with capitals or underscores.
    const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ");
    const shown = this.mask(name) === name && this.mask(words) === words ? name : DEFAULT_NAME;
    if (this.#names.size >= MAX_CACHED_NAMES) this.#names.clear();
    this.#names.set(name, shown);
    return shown;
  }

  /** The matcher keeps two of some repeated letters, so a word with three in a row is also tried with one. */
  #isStretchedMatch(word: string): boolean {
    const short = word.replace(/(\p{L})\1{2,}/giu, "$1");
    return short !== word && this.#matcher.hasMatch(short);
  }
}
