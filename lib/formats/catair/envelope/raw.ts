import { text } from "../../../fixed-width/fields.ts";
import { layout } from "../../../fixed-width/layout.ts";
import { sequence } from "../../../fixed-width/structure.ts";
import type { Notice } from "../../../report/notice.ts";
import { subjectKey } from "../../../report/subject.ts";
import { plural, printable, quote } from "../../../report/text.ts";
import { fingerprint } from "../../../values/fingerprint.ts";
import type { Application, Block, BlockReader } from "../application.ts";
import type { KeptText } from "../shared/kept-text.ts";
import { LISTINGS } from "./application-ids.ts";
import { UNREAD_ADVICE } from "./codes.ts";
import type { FindingCode } from "./explain.ts";

const RAW_RECORD = layout("Detail", "record kept as text", [text(1, 80, "text", "X")]);
const NO_STRUCTURE = sequence([]);
const RECORDS_QUOTED = 10;

/** Stands in for an application that we have no layouts for. */
export function rawApplication(id: string, direction: Application["direction"]): Application {
  return {
    id,
    title: "Unread application",
    direction,
    layouts: [],
    readBlock: (block) => keepAsText(id, direction, block),
  };
}

function keepAsText(id: string, direction: Application["direction"], block: Block): BlockReader {
  const title = LISTINGS.get(id)?.title;
  const assembler = block.assemble(NO_STRUCTURE);
  const data: KeptText = { application: { code: id, meaning: title }, records: [] };
  return {
    add(record, line): void {
      assembler.read(RAW_RECORD, record, line);
      data.records.push(record.trimEnd());
    },
    end(): void {
      const line = assembler.records[0]?.line;
      if (line === undefined) return;
      const name = `application ${quote(id)}${title ? ` (${title})` : ""}`;
      const message = `We have no layouts for ${name}. Its records are kept as text, unchecked.`;
      assembler.report({
        severity: "warning",
        code: "catair.application-not-read" satisfies FindingCode,
        message,
        line,
        column: 1,
      });
      const summary = `${title ?? `Application ${printable(id)}`}: ${plural(data.records.length, "record")} kept as text`;
      block.emit({
        line,
        findings: assembler.findings,
        notices: direction === "output" ? [unreadNotice(id, name, data.records)] : [],
        content: () => ({ summary, data, references: [] }),
      });
    },
  };
}

/** One item stands for all of an application's blocks. A block with new text makes it worse, and so is sent on. */
function unreadNotice(id: string, name: string, records: readonly string[]): Notice {
  const unquoted = records.length - RECORDS_QUOTED;
  const cause = fingerprint(records, 16);
  return {
    level: "action",
    code: "catair.message-not-read",
    message: `CBP sent a message that we cannot read, of ${name}.`,
    details: [
      ...records.slice(0, RECORDS_QUOTED).map(printable),
      ...(unquoted > 0 ? [`and ${plural(unquoted, "more record")}`] : []),
    ],
    advice: UNREAD_ADVICE,
    items: [{ effect: "open", subject: subjectKey("application", id || "unknown"), topic: "unread", cause }],
  };
}
