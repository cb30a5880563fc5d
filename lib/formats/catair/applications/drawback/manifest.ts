import { input, manifest, response } from "../../manifest.ts";
import type { Claim } from "./claim-layouts.ts";
import type { NewerClaim } from "./newer-layout.ts";
import type { DrawbackResponse } from "./response-layouts.ts";

export const drawback = manifest({
  name: "drawback",
  title: "drawback",
  applications: {
    DE: input<Claim | NewerClaim>("Drawback claim"),
    DX: response<DrawbackResponse>("Drawback claim response"),
  },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
