import type { Notice } from "../../report/notice.ts";
import { plural } from "../../report/text.ts";
import { TROUBLES } from "./troubles.ts";

const GRAVEST_FIRST = Object.keys(TROUBLES).map((trouble) => `cargo.${trouble}`);

/** The gravest thing to act on, or failing that the latest news. */
export function summarise(notices: readonly Notice[]): string | undefined {
  const [first, ...others] = notices
    .filter(({ level }) => level === "action")
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.code) - GRAVEST_FIRST.indexOf(b.code));
  if (first !== undefined) {
    const more = others.length > 0 ? `, and ${plural(others.length, "more thing")} to act on` : "";
    return first.message.replace(/\.$/, more);
  }
  const latest = notices.reduce<Notice | undefined>(
    (best, notice) => (best === undefined || (notice.at ?? "") > (best.at ?? "") ? notice : best),
    undefined,
  );
  return latest?.message.replace(/\.$/, "");
}
