import { manifest, response } from "../../manifest.ts";
import type { ReleaseResponse } from "./layouts.ts";

export const releaseResponse = manifest({
  name: "release-response",
  title: "cargo release response",
  applications: { SX: response<ReleaseResponse>("Cargo release response") },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
