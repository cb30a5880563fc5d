import type { CreateReader, Format } from "../format.ts";

/** Any record of the two kinds we read, so that a file which has lost its IDENT is still known. */
const RECORD = /(?<![^\r\n\x85])[ \t]*(?:PR|FS)\.(?:IDENT|HEADER|LINEITEM|DETAIL|TRAILER|TRAILING) *:/;

export const star: Format = {
  id: "star",
  title: "STAR",
  detect: (head) => RECORD.exec(head)?.index,
  async load(): Promise<CreateReader> {
    const { StarReader } = await import("./reader.ts");
    return (output, options) => new StarReader(output, options);
  },
  codes: async () => (await import("./explain.ts")).CODES,
};
