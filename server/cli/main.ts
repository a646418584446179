#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { HostError } from "../host-error.ts";
import { type Invocation, readArguments } from "./arguments.ts";
import { helpText } from "./flags.ts";

/** Each command loads only what it needs, so that the small ones answer at once. */
async function run(invocation: Invocation): Promise<void> {
  switch (invocation.command) {
    case "help":
      return console.log(helpText());
    case "version":
      return console.log(manifest.version);
    case "check-map": {
      const { checkMap } = await import("../maps/check.ts");
      const { ok, output } = checkMap(invocation.file, { json: invocation.json });
      process.exitCode = ok ? 0 : 1;
      return console.log(output);
    }
    case "serve": {
      const { serve } = await import("./serve.ts");
      return serve(invocation.options);
    }
  }
}

// Not awaited: in the bundle, the modules that `run` loads import from this one, and would wait for it for ever.
Promise.resolve()
  .then(() => run(readArguments(process.argv.slice(2), process.env)))
  .catch((error: unknown) => {
    console.error(error instanceof HostError ? error.message : error);
    process.exit(1);
  });
