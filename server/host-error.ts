/** Something for the host to put right. Its message is one sentence that says how, and is all that is printed. */
export class HostError extends Error {}
