const ADVICE: [RegExp, string][] = [
  [/^NOPERM.*channel/, "its user may not use channels: add allchannels to the user's ACL"],
  [/^NOPERM/, "its user lacks a permission: add allkeys, +@all and allchannels to the user's ACL"],
  [/^(WRONGPASS|NOAUTH)/, "it refused the user or password: correct them in --redis, and write a % in them as %25"],
  [/^(READONLY|MASTERDOWN)/, "it is a read-only replica: give --redis the primary's address"],
  [/^ERR unknown command .set\b/i, "it has no SET command, like a Sentinel: give --redis the primary's address"],
  [/^(MOVED|CLUSTERDOWN|CROSSSLOT)/, "it is a node of a Redis Cluster: give --redis a Redis that is not sharded"],
  [/^OOM/, "it is out of memory: raise its maxmemory"],
  [/^MISCONF/, "it refuses writes because it cannot save: free its disk, or turn saving off"],
];

/** Why Redis refused a command and what to do about it, or undefined if the error is not an answer from Redis. */
export function explainRefusal({ name, message }: Error): string | undefined {
  if (name !== "ReplyError") return undefined;
  const advice = ADVICE.find(([pattern]) => pattern.test(message))?.[1];
  // Redis may repeat a command's arguments, which can hold a password, a token or a name.
  return advice ?? `it answered "${message.replace(/,? with args.*/s, "")}"`;
}
