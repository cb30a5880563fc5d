import { input, manifest, response } from "../../manifest.ts";
import type { CargoAnswer } from "./answer-structure.ts";
import type { CargoQuery } from "./query-layout.ts";

export const cargo = manifest({
  name: "cargo",
  title: "cargo query",
  applications: { CQ: input<CargoQuery>("Cargo query"), C1: response<CargoAnswer>("Cargo query response") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
