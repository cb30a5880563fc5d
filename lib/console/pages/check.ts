import { readOptionsOf } from "../../config/read-options.ts";
import type { Partner } from "../../config/schema.ts";
import type { ReadOptions } from "../../formats/format.ts";
import { builtInGuides, setOfGuide } from "../../formats/x12/catalogue.ts";
import type { Source } from "../../intake/source.ts";
import { unpack } from "../../intake/unpack.ts";
import { readMarkedRows } from "../../operations/marked-rows.ts";
import { readDocuments } from "../../reading/read.ts";
import { allFindings, writeReceipt } from "../../reading/receipt.ts";
import { rowsAt } from "../../reading/source-view.ts";
import { type FileVerdict, validateFile } from "../../reading/validate.ts";
import type { Acknowledgement } from "../../report/report.ts";
import { grouped, plural, quote } from "../../report/text.ts";
import { Spool } from "../../store/spool.ts";
import { Problem } from "../problem.ts";
import { readUpload, uploadLimit } from "../upload.ts";
import { acknowledgementPanel } from "../views/acknowledgements.ts";
import { documentView } from "../views/documents.ts";
import { countsOf, flagsOf, kindOfFile } from "../views/file-facts.ts";
import { type Content, type Html, html, joined } from "../views/html.ts";
import { heading, type Page } from "../views/layout.ts";
import { type Choice, panel, select, statusBadge } from "../views/parts.ts";
import { actionsPanel, findingItem } from "../views/remarks.ts";
import { SOURCE_HELP, sourceView } from "../views/source.ts";
import type { Visit } from "../visit.ts";

/** Nothing is kept to page through, so the one page shows the first of each. */
const SHOWN = { entries: 10, findings: 50, documents: 20, acknowledgements: 3 } as const;

/** A small zip can hold more than a hosted page has the time to read. */
const HOSTED_SECONDS = 20;

interface Settings {
  partner?: Partner;
  guide?: string;
}

export function checkPage(visit: Visit): Promise<Page> {
  const { partners } = visit.config;
  return pageOf(visit, { partner: partners.length === 1 ? partners[0] : undefined });
}

export async function checkUpload(visit: Visit, request: Request): Promise<Page> {
  const spool = new Spool();
  try {
    const { fields, file } = await readUpload(request, spool, uploadLimit(visit.isHosted));
    if (file === undefined) throw new Problem(400, "No file was chosen", "Go back and choose the file to check.");
    const settings = settingsOf(visit, fields);
    const reports: Content[] = [];
    const stopAt = visit.isHosted ? Date.now() + HOSTED_SECONDS * 1000 : Number.POSITIVE_INFINITY;
    for await (const source of unpack(file))
      reports.push(await report(readableUntil(stopAt, source), settings, visit.now, reports.length));
    return pageOf(visit, settings, reports);
  } finally {
    await spool.close();
  }
}

function readableUntil(stopAt: number, source: Source): Source {
  return {
    ...source,
    async *open(range?: { start: number; end: number }): AsyncIterable<Uint8Array> {
      for await (const chunk of source.open(range)) {
        if (Date.now() > stopAt)
          throw new Problem(
            413,
            "The file holds too much to check here",
            'Check a part of it, or use "tradedrop check".',
          );
        yield chunk;
      }
    },
  };
}

function settingsOf({ config }: Visit, fields: ReadonlyMap<string, string>): Settings {
  const [id, guide] = [fields.get("partner"), fields.get("guide")];
  const partner = config.partners.find((each) => each.id === id);
  if (id && !partner) throw new Problem(400, "There is no such partner", `No partner has the id ${quote(id)} now.`);
  if (guide) setOfGuide(guide);
  return { partner, guide: guide || undefined };
}

async function pageOf({ config, isHosted }: Visit, { partner, guide }: Settings, reports?: Content): Promise<Page> {
  const partners = config.partners.map(({ id, name = id }): Choice => [id, name]);
  const guides = (await builtInGuides()).map(({ name, title }): Choice => [name, title ? `${name}: ${title}` : name]);
  const { bytes, advice } = uploadLimit(isHosted);
  const content = html`${heading("Check a file", "See what would be accepted or rejected. Nothing is stored, and nobody is told.")}
    <form class="drop ${reports === undefined && "roomy"}" method="post" action="/check" enctype="multipart/form-data">
      <strong role="status">Drag ${reports ? "another" : "a"} file onto this page, or choose one</strong>
      <div class="fields">
        ${select("Settings of", "partner", [["", "No partner"], ...partners], partner?.id)}
        ${select("X12 guide", "guide", [["", "As in the settings"], ...guides], guide)}
        <label><span>File</span><input type="file" name="file" required data-most-bytes="${bytes}" data-too-large="${advice}"></label>
        <button class="primary">Check</button>
      </div>
      ${isHosted && html`<small>Up to ${bytes >> 20} MiB. Zip a larger file first.</small>`}
    </form>
    ${reports}`;
  return { title: "Check a file", section: "Check a file", content };
}

async function report(source: Source, { partner, guide }: Settings, time: Date, entry: number): Promise<Content> {
  const options: ReadOptions = { ...(partner && readOptionsOf(partner)), ...(guide && { guides: [guide] }) };
  const stamp = { controlNumber: 1, time };
  const acknowledgements: Acknowledgement[] = [];
  const verdict = await validateFile(source, options, {
    acknowledge(kind, write): void {
      if (acknowledgements.length < SHOWN.acknowledgements) acknowledgements.push({ kind, body: write(stamp) });
    },
  });
  if (entry >= SHOWN.entries) return verdictPanel(verdict, "check it by itself for the details");
  if (verdict.needsReceipt && partner?.acknowledgements.receipts !== false)
    acknowledgements.push(writeReceipt(verdict, time));

  const total = verdict.documents.accepted + verdict.documents.rejected;
  const entries: Html[] = [];
  for await (const { documents } of readDocuments({ source, options, verdict, stamp })) {
    const wanted = documents.slice(0, SHOWN.documents - entries.length);
    entries.push(...wanted.map((document) => documentView(document, { isOpen: total === 1 })));
    if (entries.length === SHOWN.documents) break;
  }
  return [
    verdictPanel(verdict),
    actionsPanel(verdict.actions, verdict.actionCount),
    await findingsPanel(source, options, verdict, entry),
    entries.length > 0 && panel("Documents", entries, firstOf(entries.length, total)),
    await Promise.all(
      acknowledgements.map((each, at) => acknowledgementPanel(each, `reply-${entry}-${at}`, "Not sent")),
    ),
  ];
}

function verdictPanel(verdict: FileVerdict, remark?: string): Html {
  const { file, status, documents, findingCounts: findings, actionCount: actions, testDocuments } = verdict;
  return html`<header class="verdict">
    <h2><bdi>${file}</bdi> ${statusBadge(status)} ${flagsOf({ actions, testDocuments })}</h2>
    <p class="quiet">${joined([kindOfFile(verdict), countsOf({ documents, findings }), remark])}</p>
  </header>`;
}

/** Each finding over its own row, since they may lie far apart. A file with none shows its first rows. */
async function findingsPanel(
  source: Source,
  options: ReadOptions,
  verdict: FileVerdict,
  entry: number,
): Promise<Content> {
  const all = allFindings(verdict);
  if (all.length === 0) {
    const { rows, next } = await readMarkedRows(source, options, [], { from: 1 });
    return panel(
      next ? `Source: the first ${plural(rows.length, "row")}` : "Source",
      sourceView(`field-${entry}`, rows),
      SOURCE_HELP,
    );
  }
  const findings = all.slice(0, SHOWN.findings);
  const rows = await rowsAt(source, options, findings);
  const items = findings.map((finding, at) => {
    const row = rows[at];
    const excerpt = row && sourceView(`field-${entry}`, [{ ...row, findings: [finding] }]);
    return findingItem(finding, { excerpt });
  });
  return panel("Findings", html`<ul class="list excerpts">${items}</ul>`, firstOf(findings.length, all.length));
}

function firstOf(shown: number, total: number): Content {
  return (
    shown < total && html`The first ${shown} of ${grouped(total)}. <code>tradedrop check --json</code> gives the rest.`
  );
}
