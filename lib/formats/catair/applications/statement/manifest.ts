import { manifest, notification } from "../../manifest.ts";
import type { DailyStatement } from "./daily-layouts.ts";
import type { MonthlyStatement } from "./monthly-layouts.ts";

export const statement = manifest({
  name: "statement",
  title: "daily and monthly statements",
  applications: {
    PF: notification<DailyStatement>("Daily statement"),
    MS: notification<MonthlyStatement>("Periodic monthly statement"),
  },
  load: () => import("./readers.ts"),
  codes: () => import("./explain.ts"),
});
