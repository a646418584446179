declare const BUILT_RULES: string | undefined;

/**
 * A hash of shared/, put here by the build. A page predicts with its own copy of the rules, so it must have the
 * server's. Code that runs straight from source has no version, and is taken on trust.
 */
export const RULES_VERSION: string | undefined = typeof BUILT_RULES === "string" ? BUILT_RULES : undefined;
