import type { Team } from "../../shared/content/sides.ts";
import { cleanText } from "../../shared/core/text.ts";
import { CHAT_HISTORY, type ChatLine, MAX_CHAT_LENGTH, type Notice } from "../../shared/protocol/lobby/chat.ts";
import type { Member } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import type { WordFilter } from "../words/word-filter.ts";

const LINE_BURST = 5;
const LINES_PER_SECOND = 0.5;

/** As an operator reads them in a report, after the member's name. */
const NOTICES: Record<Notice, string> = {
  joined: "joined",
  watching: "is watching",
  left: "left",
  kicked: "was removed by the host",
  removed: "was removed by an operator",
  "voted-out": "was voted out",
  "vote-failed": "stays: the vote failed",
  "idle-left": "was idle, and has left",
  "idle-replaced": "is idle, so a bot has their seat",
  "new-host": "is now the host",
  renamed: "was given this name by an operator",
  shuffled: "The teams were shuffled by rating",
  "shuffled-at-random": "Ratings could not be read, so the teams were shuffled at random",
};

/** Bidi isolates keep a right-to-left name from reordering the sentence. */
function noticeAbout(name: string, notice: Notice): Omit<ChatLine, "id"> {
  return { from: "", name, notice, text: `\u2068${name}\u2069 ${NOTICES[notice]}` };
}

export class ChatLog {
  /** The most recent lines, as they were written. */
  readonly lines: ChatLine[] = [];
  readonly #rateLimiter = new RateLimiter(LINE_BURST, LINES_PER_SECOND);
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
  historyFor(team: Team | null): ChatLine[] {
    return this.lines.filter((line) => !line.team || line.team === team).map((line) => this.#shown(line));
  }

  say(member: Member, input: string, team: Team | null): Refusal {
    if (!this.#rateLimiter.take(member.id)) return "chat-too-fast";
    const text = cleanText(input, MAX_CHAT_LENGTH);
    if (text === "") return "chat-empty";
    this.#add({ from: member.id, name: member.name, person: member.person, text, ...(team && { team }) });
    return null;
  }

  announce(member: Member, notice: Notice): void {
    this.#add(noticeAbout(member.name, notice));
  }

  /** Replaces a member's name in the history. Call it before their name changes. */
  rename(member: Member, name: string): void {
    for (const [index, line] of this.lines.entries()) {
      // A new object, because the filtered copy of the old one is cached.
      if (line.from === member.id) this.lines[index] = { ...line, name };
      else if (line.notice && line.name === member.name)
        this.lines[index] = { ...line, ...noticeAbout(name, line.notice) };
    }
  }

  addSystemLine(notice: Notice): void {
    this.#add({ from: "", name: "", notice, text: NOTICES[notice] });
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
