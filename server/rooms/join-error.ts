import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { ErrorCode, ServerError } from "../colyseus.ts";

/** Turns someone away. Colyseus passes the message on to the client, so the message is the reason itself. */
export class JoinError extends ServerError {
  readonly reason: FailureReason;

  constructor(reason: FailureReason) {
    super(ErrorCode.APPLICATION_ERROR, reason);
    this.reason = reason;
  }
}
