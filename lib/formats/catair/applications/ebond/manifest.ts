import { input, manifest, response } from "../../manifest.ts";
import type { Bond, BondResponse } from "./layouts.ts";

export const ebond = manifest({
  name: "ebond",
  title: "eBond",
  applications: { CB: input<Bond>("eBond create or update"), CX: response<BondResponse>("eBond response") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
