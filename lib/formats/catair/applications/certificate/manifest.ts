import { input, manifest, response } from "../../manifest.ts";
import type { CertificateQuery, CertificateResponse } from "./layouts.ts";

export const certificate = manifest({
  name: "certificate",
  title: "certificate query",
  applications: {
    EC: input<CertificateQuery>("Certificate query"),
    EZ: response<CertificateResponse>("Certificate query response"),
  },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
