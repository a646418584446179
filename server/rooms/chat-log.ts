import { cleanText } from "../../shared/core/text.ts";
import { CHAT_HISTORY, type ChatLine, MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import type { Member } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";

const BURST = 5;
const LINES_PER_SECOND = 0.5;

export class ChatLog {
  /** The latest, for those who come later. */
  readonly lines: ChatLine[] = [];
  readonly #allowances = new WeakMap<Member, TokenBucket>();
  readonly #tell: (line: ChatLine) => void;
  #count = 0;

  constructor(tell: (line: ChatLine) => void) {
    this.#tell = tell;
  }

  say(member: Member, typed: string): Refusal {
    const allowance = this.#allowances.get(member) ?? new TokenBucket(BURST, LINES_PER_SECOND);
    this.#allowances.set(member, allowance);
    if (!allowance.take()) return "You are writing too fast: wait a moment.";
    const text = cleanText(typed, MAX_CHAT_LENGTH);
    if (text === "") return "There is nothing in that to read.";
    this.#add({ from: member.id, name: member.name, text });
    return null;
  }

  /** The room's own word about someone. The name is isolated, so that its direction cannot turn the sentence round. */
  announce(member: Member, news: string): void {
    this.#add({ from: "", name: "", text: `\u2068${member.name}\u2069 ${news}` });
  }

  #add(words: Omit<ChatLine, "id">): void {
    const line = { id: ++this.#count, ...words };
    this.lines.push(line);
    if (this.lines.length > CHAT_HISTORY) this.lines.shift();
    this.#tell(line);
  }
}
