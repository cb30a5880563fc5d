import type { CreateReader, Format } from "../format.ts";

/** The start of a U0, or any of the fourteen records: U, the accounts, the record id, a P in column 22, and the first figure. */
const RECORD = /U\w{8}0V2\d{6}|U\w{8}[0I-U].{8} {3}P\w{4}[\d-]{5}/;

export const pmmanage: Format = {
  id: "pmmanage",
  title: "Deere PMMANAGE",
  detect: (head) => RECORD.exec(head)?.index,
  async load(): Promise<CreateReader> {
    const { PmmanageReader } = await import("./reader.ts");
    return (output, options) => new PmmanageReader(output, options);
  },
  codes: async () => (await import("./explain.ts")).CODES,
};
