/** No vowels, so that a code can't spell a word, and no two symbols that look alike. */
export const CODE_ALPHABET = "BCDFGHJKMNPQRSTVWXZ34679";
export const CODE_LENGTH = 6;

const CODE = new RegExp(`^[${CODE_ALPHABET}]{${CODE_LENGTH}}$`);

/** The code in what someone typed or pasted: any letter case, stray spaces and dashes, or a whole invitation. */
export function parseCode(text: string): string | null {
  const plain = text.normalize("NFKC");
  const inLink = /[?&]room=((?:%20|[\w+-])*)/i.exec(plain)?.[1]?.replace(/%20|\+/g, "");
  const code = (inLink ?? plain).replace(/[\s\p{Pd}\p{Cf}]/gu, "").toUpperCase();
  return CODE.test(code) ? code : null;
}

/** An invitation link, with the same origin and path as the inviter's page. */
export function invitation(pageUrl: string, code: string): string {
  const { origin, pathname } = new URL(pageUrl);
  return `${origin}${pathname}?room=${code}`;
}
