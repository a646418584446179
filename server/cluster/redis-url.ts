/** What is wrong with a Redis URL, as the end of a sentence that begins "must be". It never repeats the URL. */
export function redisUrlProblem(text: string): string | undefined {
  const expected = "a URL such as redis://localhost:6379";
  if (!/^rediss?:\/\/./.test(text)) return expected;
  const credentials = /\/\/(.*)@/.exec(text)?.[1] ?? "";
  if (/[/?#]/.test(credentials) || !isPercentEncoded(credentials))
    return "a URL whose user and password are percent-encoded: write % as %25, / as %2F, ? as %3F and # as %23";
  return URL.canParse(text) && /^\/?\d*$/.test(new URL(text).pathname) ? undefined : expected;
}

function isPercentEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
