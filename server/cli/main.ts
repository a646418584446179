#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { ConfigError } from "../core/config-error.ts";
import { type ParsedCommand, parseArguments } from "./arguments.ts";
import { helpText } from "./flags.ts";

/** Each command imports only what it needs, so that --help and --version start quickly. */
async function run(parsed: ParsedCommand): Promise<void> {
  switch (parsed.command) {
    case "help":
      return console.log(helpText());
    case "version":
      return console.log(manifest.version);
    case "check-map": {
      const { checkMap } = await import("../maps/check.ts");
      const { ok, output } = checkMap(parsed.file, parsed);
      process.exitCode = ok ? 0 : 1;
      return console.log(output);
    }
    case "backup":
    case "restore": {
      const { copyData } = await import("./copy-data.ts");
      return copyData(parsed.command, parsed.file, parsed.storageFlags);
    }
    case "serve": {
      const { serve } = await import("./serve.ts");
      return serve(parsed.options);
    }
  }
}

// No top-level await: in the bundle, the modules that `run` loads import this one, so it would deadlock.
Promise.resolve()
  .then(() => run(parseArguments(process.argv.slice(2), process.env)))
  .catch((error: unknown) => {
    console.error(error instanceof ConfigError ? error.message : error);
    process.exit(1);
  });
