import type { Notice } from "../../../report/notice.ts";
import type { StateChange } from "../../../report/report.ts";
import type { Posting } from "../../../trade/customs/history.ts";
import { describePosting } from "../../../trade/customs/notices.ts";
import { TROUBLES } from "../../../trade/customs/troubles.ts";

const STATE_BY_CODE: ReadonlyMap<string, string> = new Map([
  ["70", "quota pending"],
  ["83", "release pending"],
  ["88", "replaced"],
  ["97", "admissible"],
]);

/** Trouble on the entry or on any of its bills outranks a release. `postings` are the entry's own, oldest first. */
export function entryState(id: string, notices: readonly Notice[], postings: readonly Posting[]): StateChange[] {
  for (const [trouble, { entryState: state }] of Object.entries(TROUBLES)) {
    const cause = notices.find(({ code }) => code === `cargo.${trouble}`);
    if (cause && state) return [{ kind: "entry", id, state, detail: cause.message }];
  }
  const decision = postings.findLast(({ code, meaning }) => meaning.isRelease || STATE_BY_CODE.has(code));
  if (decision === undefined) {
    const removal = notices.findLast(({ code }) => code === "cargo.hold-removed");
    return removal ? [{ kind: "entry", id, state: "hold removed", detail: removal.message }] : [];
  }
  const state = STATE_BY_CODE.get(decision.code) ?? "released";
  return [{ kind: "entry", id, state, detail: describePosting(decision) }];
}
