import type { CodeEntry } from "../../report/code-entry.ts";
import type { Format } from "../format.ts";
import { findControlRecord } from "./envelope/recognise.ts";

export const catair: Format = {
  id: "catair",
  title: "CATAIR",
  detect: findControlRecord,
  load: async () => (await import("./envelope/reader.ts")).createReader,
  async codes(): Promise<CodeEntry[]> {
    const { MANIFESTS } = await import("./applications/index.ts");
    const lists = await Promise.all([import("./envelope/explain.ts"), ...MANIFESTS.map(({ codes }) => codes())]);
    return lists.flatMap(({ CODES }) => CODES);
  },
};
