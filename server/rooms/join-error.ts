import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { ErrorCode, ServerError } from "../core/colyseus.ts";

/** Rejects a join. Colyseus sends only the message to the client, so the message is the reason code. */
export class JoinError extends ServerError {
  readonly reason: FailureReason;

  constructor(reason: FailureReason) {
    super(ErrorCode.APPLICATION_ERROR, reason);
    this.reason = reason;
  }
}
