import { grouped, plural } from "../../report/text.ts";
import type { Outcome } from "../../store/files.ts";
import { type Html, html, joined } from "./html.ts";
import { link } from "./links.ts";
import { badge, empty } from "./parts.ts";
import { formatTitle } from "./words.ts";

const TYPES_NAMED = 4;

/** Such as `X12 315`. */
export function kindOfFile({ format, types }: Pick<Outcome, "format" | "types">): string {
  const names = Object.keys(types);
  const listed = [...names.slice(0, TYPES_NAMED), ...(names.length > TYPES_NAMED ? ["…"] : [])];
  return `${formatTitle(format)} ${listed.join(", ")}`.trim();
}

export function countsOf({ documents, findings }: Pick<Outcome, "documents" | "findings">): string {
  const total = documents.accepted + documents.rejected;
  const counts = [
    total > 0 && plural(total, "document"),
    documents.rejected > 0 && `${grouped(documents.rejected)} rejected`,
    findings.error > 0 && plural(findings.error, "error"),
    findings.warning > 0 && plural(findings.warning, "warning"),
  ];
  return counts.filter(Boolean).join(", ");
}

/** What a status does not tell: an accepted file can carry bad news, or be only a test. */
export function flagsOf(outcome: Pick<Outcome, "actions" | "testDocuments"> | undefined): Html {
  const { actions = 0, testDocuments = 0 } = outcome ?? {};
  const flags = [
    actions > 0 && badge("warning", plural(actions, "action")),
    testDocuments > 0 && badge("plain", "Test data"),
  ];
  return joined(flags, " ");
}

export function noFiles(isHosted: boolean, title: string = "No file has arrived yet"): Html {
  const start = isHosted
    ? ["Send a ", link("/partners", "partner"), " its connection sheet"]
    : html`Drop one with <code>tradedrop run FILE</code>`;
  return empty(title, [start, ", or ", link("/check", "check a file"), " without storing it."]);
}
