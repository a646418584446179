import { cleanText } from "../../shared/core/text.ts";
import { CHAT_HISTORY, type ChatLine, MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import type { Member } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";

import type { WordFilter } from "../words/word-filter.ts";

const LINE_BURST = 5;
const LINES_PER_SECOND = 0.5;

export class ChatLog {
  /** The most recent lines, as they were written. */
  readonly lines: ChatLine[] = [];
  readonly #rateLimits = new WeakMap<Member, TokenBucket>();
  readonly #broadcast: (line: ChatLine) => void;
  readonly #filter: () => WordFilter | null;
  readonly #filtered = new WeakMap<ChatLine, ChatLine>();
  #lastId = 0;

  /** `filter` returns null while the room is private. */
  constructor(broadcast: (line: ChatLine) => void, filter: () => WordFilter | null) {
    this.#broadcast = broadcast;
    this.#filter = filter;
  }

  /** The most recent lines, for a member who joins now. */
  get history(): ChatLine[] {
    return this.lines.map((line) => this.#shown(line));
  }

  say(member: Member, input: string): Refusal {
    const rateLimit = this.#rateLimits.get(member) ?? new TokenBucket(LINE_BURST, LINES_PER_SECOND);
    this.#rateLimits.set(member, rateLimit);
    if (!rateLimit.take()) return "You are writing too fast: wait a moment.";
    const text = cleanText(input, MAX_CHAT_LENGTH);
    if (text === "") return "There is nothing in that to read.";
    this.#add({ from: member.id, name: member.name, person: member.person, text });
    return null;
  }

  /** Adds a system message about a member. Bidi isolates keep a right-to-left name from reordering the sentence. */
  announce(member: Member, action: string): void {
    this.addSystemLine(`\u2068${member.name}\u2069 ${action}`);
  }

  addSystemLine(text: string): void {
    this.#add({ from: "", name: "", text });
  }

  addOperatorLine(text: string): void {
    this.#add({ from: "", name: "", text, fromOperator: true });
  }

  #add(content: Omit<ChatLine, "id">): void {
    const line = { id: ++this.#lastId, ...content };
    this.lines.push(line);
    if (this.lines.length > CHAT_HISTORY) this.lines.shift();
    this.#broadcast(this.#shown(line));
  }

  #shown(line: ChatLine): ChatLine {
    const filter = this.#filter();
    if (!filter || line.fromOperator) return line;
    const shown = this.#filtered.get(line) ?? { ...line, name: filter.name(line.name), text: filter.mask(line.text) };
    this.#filtered.set(line, shown);
    return shown;
  }
}
