import { cleanText } from "../../shared/core/text.ts";
import { CHAT_HISTORY, type ChatLine, MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import type { Member } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";

const LINE_BURST = 5;
const LINES_PER_SECOND = 0.5;

export class ChatLog {
  /** The most recent lines, for members who join later. */
  readonly lines: ChatLine[] = [];
  readonly #rateLimits = new WeakMap<Member, TokenBucket>();
  readonly #broadcast: (line: ChatLine) => void;
  #lastId = 0;

  constructor(broadcast: (line: ChatLine) => void) {
    this.#broadcast = broadcast;
  }

  say(member: Member, input: string): Refusal {
    const rateLimit = this.#rateLimits.get(member) ?? new TokenBucket(LINE_BURST, LINES_PER_SECOND);
    this.#rateLimits.set(member, rateLimit);
    if (!rateLimit.take()) return "You are writing too fast: wait a moment.";
    const text = cleanText(input, MAX_CHAT_LENGTH);
    if (text === "") return "There is nothing in that to read.";
    this.#add({ from: member.id, name: member.name, text });
    return null;
  }

  /** Adds a system message about a member. Bidi isolates keep a right-to-left name from reordering the sentence. */
  announce(member: Member, action: string): void {
    this.#add({ from: "", name: "", text: `\u2068${member.name}\u2069 ${action}` });
  }

  addOperatorLine(text: string): void {
    this.#add({ from: "", name: "", text, fromOperator: true });
  }

  #add(content: Omit<ChatLine, "id">): void {
    const line = { id: ++this.#lastId, ...content };
    this.lines.push(line);
    if (this.lines.length > CHAT_HISTORY) this.lines.shift();
    this.#broadcast(line);
  }
}
