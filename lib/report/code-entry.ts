/** What `tradedrop explain` knows about one code. */
export interface CodeEntry<Code extends string = string> {
  code: Code;
  /** Whose list it is from: `tradedrop finding`, `AES response`, `X12 TA1 note`. */
  list: string;
  title: string;
  advice?: string;
  /** The records or segments it concerns. */
  concerns?: readonly string[];
}

type Row<Code> = readonly [code: Code, title: string, advice: string, concerns?: readonly string[]];

/** Declares findings or notices of our own. `CodeOf` the result is their type, so a misspelt code does not compile. */
export function ourCodes<Code extends string>(
  kind: "finding" | "notice",
  rows: readonly Row<Code>[],
): CodeEntry<Code>[] {
  const list = `tradedrop ${kind}`;
  return rows.map(([code, title, advice, concerns]) => ({ code, list, title, advice, ...(concerns && { concerns }) }));
}

export type CodeOf<Entries extends readonly CodeEntry[]> = Entries[number]["code"];

/** The entries of someone else's list, given as titles by code. */
export function listed(
  list: string,
  titles: Readonly<Record<string, string>>,
  concerns?: readonly string[],
): CodeEntry[] {
  return Object.entries(titles).map(([code, title]) => ({ code, list, title, ...(concerns && { concerns }) }));
}
