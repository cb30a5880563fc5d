import type { Format } from "../format.ts";
import { findStart } from "./syntax/starts.ts";

export const x12: Format = {
  id: "x12",
  title: "X12",
  acknowledges: true,
  detect(head: string): number | undefined {
    // Line ends become line feeds of the same length, and padding before them too, so that offsets hold.
    const text = head.replace(/[\r\u0085]/g, "\n").replace(/(?<! ) +\n/g, (padding) => "\n".repeat(padding.length));
    const start = findStart(text);
    return start === Infinity ? undefined : start;
  },
  load: async () => (await import("./reader.ts")).createReader,
  codes: async () => [...(await import("../../trade/camir/explain.ts")).CODES, ...(await import("./explain.ts")).CODES],
};
