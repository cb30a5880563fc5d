import { text } from "../../../fixed-width/fields.ts";
import { layout } from "../../../fixed-width/layout.ts";
import { sequence } from "../../../fixed-width/structure.ts";
import { plural, printable, quote } from "../../../report/text.ts";
import type { Application, Block, BlockReader } from "../application.ts";
import type { KeptText } from "../shared/kept-text.ts";
import { LISTINGS } from "./application-ids.ts";
import type { FindingCode } from "./explain.ts";

const RAW_RECORD = layout("Detail", "record kept as text", [text(1, 80, "text", "X")]);
const NO_STRUCTURE = sequence([]);

/** Stands in for an application that we have no layouts for. */
export function rawApplication(id: string, direction: Application["direction"]): Application {
  return { id, title: "Unread application", direction, layouts: [], readBlock: (block) => keepAsText(id, block) };
}

function keepAsText(id: string, block: Block): BlockReader {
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
      const message =
        `We have no layouts for application ${quote(id)}${title ? ` (${title})` : ""}. ` +
        "Its records are kept as text, unchecked, and nothing they say raises an alert.";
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
        notices: [],
        content: () => ({ summary, data, references: [] }),
      });
    },
  };
}
