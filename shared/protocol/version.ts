declare const BUILT_RULES: string | undefined;

/**
 * A hash of shared/, defined by the build. Prediction needs the client and the server to run the same rules. It is
 * undefined when running from source, and then the version is not checked.
 */
export const RULES_VERSION: string | undefined = typeof BUILT_RULES === "string" ? BUILT_RULES : undefined;
