import { input, manifest, response } from "../../manifest.ts";
import type { Answered } from "./answers.ts";
import type { InBond, InBondEvent } from "./structure.ts";

export const inBond = manifest({
  name: "in-bond",
  title: "in-bond",
  applications: {
    QP: input<InBond>("In-bond request"),
    QT: response<Answered<InBond>>("In-bond response"),
    WP: input<InBondEvent>("In-bond event"),
    WT: response<Answered<InBondEvent>>("In-bond event response"),
  },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
