import type { SanctionTerms } from "../../shared/protocol/lobby/sanction-text.ts";
import { JoinError } from "../rooms/join-error.ts";

export class BannedError extends JoinError {
  readonly terms: SanctionTerms;

  constructor(terms: SanctionTerms) {
    super("banned");
    this.terms = terms;
  }
}
