import { input, manifest, notification, response } from "../../manifest.ts";
import type { CargoAnswer } from "./answer-structure.ts";
import type { CargoQuery } from "./query-layout.ts";
import type { ReleaseStatus } from "./status.ts";

export const cargo = manifest({
  name: "cargo",
  title: "cargo query and release status",
  applications: {
    CQ: input<CargoQuery>("Cargo query"),
    C1: response<CargoAnswer>("Cargo query response"),
    SO: notification<ReleaseStatus>("Cargo release status"),
  },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
