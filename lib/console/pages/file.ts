import { Readable } from "node:stream";
import { redriveFile, replayFile } from "../../operations/replay.ts";
import { grouped, quote } from "../../report/text.ts";
import { entryId, type FileRecord, getFile, type Outcome, statusOf } from "../../store/files.ts";
import { openReport } from "../../store/objects.ts";
import { signedReportLink } from "../../store/report-link.ts";
import { Problem } from "../problem.ts";
import { countsOf, flagsOf, kindOfFile } from "../views/file-facts.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { type Answer, heading } from "../views/layout.ts";
import { address, fileLink, link, partnerLink } from "../views/links.ts";
import { banner, statusBadge, tabs } from "../views/parts.ts";
import { localTime, STATUSES } from "../views/words.ts";
import type { Visit } from "../visit.ts";

const REPLAY_HELP =
  "Process the stored file again with the settings of today. The partner hears only if the verdict changes.";

export type ProcessedFile = FileRecord & { outcome: Outcome };

/** One view of a processed file. Each has an address of its own, so only the one asked for is read. */
export interface Tab {
  path: "" | "/documents" | "/sent";
  render(visit: Visit, file: ProcessedFile): Promise<Content>;
}

export async function filePage(visit: Visit, tab: Tab): Promise<Answer> {
  const record = await namedFile(visit);
  const { fileId, file, outcome, failure, entries } = record;
  if (entries !== undefined && !failure) return { redirect: `/files/${entryId(fileId, 1)}` };
  const { was } = visit.parameters;
  const isWaiting = was === progressOf(record) || statusOf(record) === "processing";
  const content = [
    fileHeading(visit, record),
    isWaiting
      ? banner("info", [
          html`<p>The file is waiting to be processed. This page reloads until that is done.</p>`,
          link("/files", "Leave it running"),
        ])
      : banners(visit, record),
    outcome && !isWaiting && [fileTabs(fileId, outcome, tab), await tab.render(visit, { ...record, outcome })],
  ];
  return { title: file, section: "Files", content, isWaiting };
}

export function replay(visit: Visit): Promise<Answer> {
  return sendAgain(visit, replayFile);
}

export function redrive(visit: Visit): Promise<Answer> {
  return sendAgain(visit, redriveFile);
}

/** The report, whose secrets are masked. The original has them whole, and is never offered. */
export async function downloadReport(visit: Visit): Promise<Answer> {
  const { fileId, outcome } = await namedFile(visit);
  if (outcome === undefined) throw new Problem(404, "There is no report yet", "The file has not been processed.");
  const runKey = { fileId, run: outcome.run };
  const disposition = `attachment; filename="${fileId}.json"`;
  // A report can be far larger than Lambda can return.
  if (visit.isHosted) return { redirect: await signedReportLink(visit.stack, runKey, disposition) };
  const headers = { "Content-Type": "application/json", "Content-Disposition": disposition };
  return new Response(Readable.toWeb(await openReport(visit.stack, runKey)), { headers });
}

async function namedFile({ stack, parameters: { id = "" } }: Visit): Promise<FileRecord> {
  const record = await getFile(stack, id.toLowerCase());
  if (record !== undefined) return record;
  throw new Problem(404, "There is no such file", `No file in this stack has the id ${quote(id)}.`);
}

/** A large file can take minutes, so the page waits for it and the request does not. */
async function sendAgain(visit: Visit, send: typeof replayFile): Promise<Answer> {
  const record = await namedFile(visit);
  await visit.reloadConfig?.();
  await send(visit.stack, record);
  return { redirect: address(`/files/${record.fileId}`, { was: progressOf(record) }) };
}

/** Changes when the file has been processed again, or has failed again. */
function progressOf({ outcome, failure }: FileRecord): string {
  return `${outcome?.revision ?? 0}-${failure ? Date.parse(failure.at) : 0}`;
}

function fileHeading({ config, timeZone, user }: Visit, record: FileRecord): Html {
  const { fileId, file, partner, receivedAt, outcome, failure } = record;
  const facts = joined([
    ["From ", partnerLink(config, partner)],
    localTime(receivedAt, timeZone),
    outcome && kindOfFile(outcome),
    outcome && countsOf(outcome),
    html`<code>${fileId}</code>`,
  ]);
  const actions = html`<a class="button" href="/files/${fileId}/report.json">Download the report</a>
    ${!failure && user.role === "admin" && html`<form method="post" action="/files/${fileId}/replay"><button title="${REPLAY_HELP}">Replay</button></form>`}`;
  return heading(
    html`<bdi>${file}</bdi> ${statusBadge(statusOf(record))} ${flagsOf(outcome)}`,
    facts,
    outcome && actions,
  );
}

function banners(
  { timeZone, parameters, user }: Visit,
  { fileId, outcome, failure, history = [] }: FileRecord,
): Content {
  const before = history.at(-1);
  const retry =
    user.role === "admin"
      ? html`<form method="post" action="/files/${fileId}/redrive"><button class="primary">Try again</button></form>`
      : html`<p>An admin can try it again.</p>`;
  return [
    failure &&
      banner(
        "error",
        html`<p>Processing failed at ${localTime(failure.at, timeZone)}. The file is kept, and trying again takes up where it stopped.</p>${retry}`,
      ),
    outcome?.duplicateOf &&
      banner(
        "plain",
        html`<p>It has the same content as ${fileLink(outcome.duplicateOf, "an earlier file")}, so nothing was stored twice.</p>`,
      ),
    outcome &&
      before &&
      banner(
        parameters.was && !failure ? "good" : "plain",
        `Replayed at ${localTime(outcome.processedAt, timeZone)}. Its status before that: ${STATUSES[before.status].words.toLowerCase()}.`,
      ),
  ];
}

function fileTabs(fileId: string, { documents }: Outcome, current: Tab): Html {
  const titles: Record<Tab["path"], string> = {
    "": "Findings and source",
    "/documents": `Documents (${grouped(documents.accepted + documents.rejected)})`,
    "/sent": "Replies and alerts",
  };
  return tabs(
    "Views of the file",
    Object.entries(titles).map(([path, text]) => ({
      href: `/files/${fileId}${path}`,
      text,
      isCurrent: path === current.path,
    })),
  );
}
