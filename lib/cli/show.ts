import { readOptionsOf } from "../config/read-options.ts";
import { correspondenceOf, requireFile, sourceOf } from "../operations/files.ts";
import { grouped, plural, printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { documentsOf } from "../store/documents.ts";
import { type FileRecord, statusOf } from "../store/files.ts";
import { openReport } from "../store/objects.ts";
import { partnerOf } from "../store/partner-of.ts";
import { readRemarks } from "../store/remarks.ts";
import { EXIT } from "./exit.ts";
import { printBlock, STATUS_STYLES, shortTime } from "./layout.ts";
import { escapeForTerminal } from "./print-json.ts";
import { printFindings, printNotices } from "./print-report.ts";
import type { Printer } from "./printer.ts";
import { type Session, type StackFlags, withSession } from "./session.ts";
import { printTable } from "./table.ts";

const DOCUMENTS_SHOWN = 50;

export function showCommand(id: string, flags: StackFlags): Promise<number> {
  return withSession(flags, {}, async (session) => {
    const { stack, out } = session;
    const record = await requireFile(stack, id);
    const { fileId, outcome, history = [] } = record;
    if (outcome === undefined) {
      const remedy = record.failure ? `Run: tradedrop redrive ${fileId}` : "Try again shortly.";
      throw new UsageError(`File ${fileId} has no report: its status is ${statusOf(record)}. ${remedy}`);
    }
    if (flags.json) {
      const report = await openReport(stack, { fileId, run: outcome.run });
      for await (const text of report.setEncoding("utf8")) await out.write(escapeForTerminal(text));
      return EXIT.accepted;
    }
    await printFileHeading(out, record);
    await out.write(`From ${record.partner}, received ${shortTime(record.receivedAt)} UTC.\n`);
    for (const past of history)
      await out.write(`Before a replay it was ${past.status} (${shortTime(past.processedAt)} UTC).\n`);
    await printDocuments(session, record);
    await printRemarks(session, record, { findings: Number.POSITIVE_INFINITY, notices: true });
    for (const each of [...history, outcome]) {
      const { acknowledgements } = await correspondenceOf(stack, fileId, each);
      for (const { kind, key, body } of acknowledgements)
        await printBlock(out, `Sent ${kind} to outbound/${key}`, body, 200);
    }
    return EXIT.accepted;
  });
}

export function printFileHeading(out: Printer, record: FileRecord): Promise<void> {
  const { fileId, file, outcome } = record;
  const status = statusOf(record);
  const facts =
    outcome === undefined
      ? []
      : outcome.duplicateOf
        ? [`same content as ${outcome.duplicateOf}`]
        : [
            outcome.format,
            `${plural(outcome.documents.accepted, "document")} stored`,
            outcome.documents.rejected > 0 && `${grouped(outcome.documents.rejected)} rejected`,
            outcome.actions > 0 && `${grouped(outcome.actions)} needing action`,
            outcome.testDocuments > 0 && "test data",
          ];
  const parts = [
    out.paint("bold", printable(file)),
    out.paint(STATUS_STYLES[status], status),
    facts.filter(Boolean).join(", "),
    out.paint("dim", `(${fileId})`),
  ];
  return out.write(`${parts.filter(Boolean).join("  ")}\n`);
}

async function printDocuments({ stack, out }: Session, record: FileRecord): Promise<void> {
  const rows: string[][] = [];
  for await (const { line, type, status, summary } of documentsOf(stack, record)) {
    if (rows.push([String(line), type, status, summary]) === DOCUMENTS_SHOWN) break;
  }
  if (rows.length === 0) return;
  await out.write("\n");
  await printTable(out, ["LINE", "TYPE", "STATUS", "DOCUMENT"], rows);
  const { accepted = 0, rejected = 0 } = record.outcome?.documents ?? {};
  const unlisted = accepted + rejected - rows.length;
  await out.write(unlisted > 0 ? `… and ${grouped(unlisted)} more. --json has them all.\n\n` : "\n");
}

/** A stored file's findings, with source lines from its original, and perhaps its notices. */
export async function printRemarks(
  { stack, config, out }: Session,
  record: FileRecord,
  wanted: { findings: number; notices: boolean },
): Promise<void> {
  const { fileId, file, outcome } = record;
  if (outcome === undefined) return;
  const { findings, actions } = await readRemarks(stack, { fileId, run: outcome.run });
  const shown = findings.slice(0, wanted.findings);
  const partner = partnerOf(config, record.origin.key);
  const source = shown.some(({ line }) => line !== undefined) ? await sourceOf(stack, record) : undefined;
  await printFindings(out, shown, { file, source, options: partner && readOptionsOf(partner) });
  if (findings.length > shown.length) await out.write(`… and more findings: tradedrop show ${fileId}\n`);
  if (wanted.notices) await printNotices(out, actions, file);
}
