import type { Format } from "../format.ts";
import { findControlRecord } from "./envelope/recognise.ts";

export const catair: Format = {
  id: "catair",
  title: "CATAIR",
  detect: findControlRecord,
  load: async () => (await import("./envelope/reader.ts")).createReader,
  codes: async () =>
    (
      await Promise.all([
        import("./envelope/explain.ts"),
        import("./cargo/explain.ts"),
        import("./dispositions/explain.ts"),
        import("./in-bond/explain.ts"),
        import("./status-notification/explain.ts"),
        import("./entry-summary/explain.ts"),
        import("./ebond/explain.ts"),
        import("./drawback/explain.ts"),
        import("./certificate/explain.ts"),
      ])
    ).flatMap(({ CODES }) => CODES),
};
