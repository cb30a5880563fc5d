import type { CreateReader, Format } from "../format.ts";

/** CATAIR has A and B records too, so only what is peculiar to AES counts: its application id, an SC1 or an ES1. */
const TELLTALE =
  /A.{19}[DSE]X[NT]\d{8}|^A {4}.{16}X[NT]|B {2}.{11}[DSET].{0,65}[\r\n\x85]*SC1|^SC1[YN ][\d ]{2}[A-Z ]{4}.{4}\S|^ES1[\dA-Z]{3} [ANR ][CFIVW ] \S/m;

export const aes: Format = {
  id: "aes",
  title: "AES",
  detect: (head) => TELLTALE.exec(head)?.index,
  async load(): Promise<CreateReader> {
    const { AesReader } = await import("./reader.ts");
    return (output, options) => new AesReader(output, options);
  },
  codes: async () => (await import("./explain.ts")).CODES,
};
