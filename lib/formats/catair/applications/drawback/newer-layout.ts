import { field } from "../../../../fixed-width/fields.ts";
import { layout } from "../../../../fixed-width/layout.ts";
import { sequence } from "../../../../fixed-width/structure.ts";
import { references } from "../../../../report/reference.ts";
import type { DocumentContent } from "../../../../report/report.ts";
import { plural } from "../../../../report/text.ts";
import { entryReference, printedEntry } from "../../../../trade/customs/entry-number.ts";
import type { Block, NumberedRecord } from "../../application.ts";
import type { Finished } from "../../shared/transactions.ts";
import { words } from "../../shared/wording.ts";
import { HEADER, IMPORT } from "./claim-layouts.ts";
import type { FindingCode } from "./explain.ts";

/** A claim in the layout that CBP brought in for TFTEA drawback. Its records are kept as text. */
export interface NewerClaim {
  filerCode?: string;
  entryNumber?: string;
  records: string[];
}

const TFTEA_PROVISION = /^10.{31}(?:5[1-9]|6\d|7[0-7])/;
/** A tracking number and an accounting method, where the older record 40 has filler. */
const TRACKED_IMPORT = /^40.{48}(?:[ \d]{5}0[0-8]|\d{5}) *$/;

const NEWER_RECORD = layout("Newer", "record in the newer layout, kept as text", [
  field(1, 80, "text", { type: "X", read: (text) => text }),
]);
const NO_STRUCTURE = sequence([]);

/**
 * Every valid newer claim shows one of these signs, because its record 40 must give an accounting method.
 * Mere data in filler, or one unknown record, is no sign: that is a fault in an older claim.
 */
export function isNewerLayout(records: readonly NumberedRecord[]): boolean {
  return records.some(
    ({ record }, index) =>
      TFTEA_PROVISION.test(record) ||
      TRACKED_IMPORT.test(record) ||
      (record.startsWith("70") && records[index + 1]?.record.startsWith("71")),
  );
}

export function keepNewerClaim(block: Block, records: readonly NumberedRecord[], firstLine: number): Finished {
  const assembler = block.assemble(NO_STRUCTURE);
  for (const { record, line } of records) assembler.read(NEWER_RECORD, record, line);
  const message =
    "This claim is in CBP's newer drawback layout (TFTEA), which we do not validate. " +
    "Its records are kept as text, unchecked: only CBP's response will say whether it is right.";
  assembler.report({
    severity: "warning",
    code: "drawback.newer-layout" satisfies FindingCode,
    message,
    line: firstLine,
    column: 1,
  });
  return {
    findings: assembler.findings,
    notices: [],
    content(): DocumentContent {
      const texts = records.map(({ record }) => record.trimEnd());
      const entries = texts.map(entryIn);
      const [claim] = HEADER.matches(texts[0] ?? "") ? entries : [];
      const number = claim && entryReference(claim.filerCode, claim.entryNumber);
      return {
        summary: words(
          "To CBP: drawback claim",
          number && printedEntry(number),
          `(${plural(texts.length, "record")}, not validated)`,
        ),
        data: { ...claim, records: texts } satisfies NewerClaim,
        references: references(
          entries.map(({ filerCode, entryNumber }) => ["entry", entryReference(filerCode, entryNumber)]),
        ),
      };
    },
  };
}

/** Entry numbers stand in the same columns in both layouts. */
function entryIn(record: string): Omit<NewerClaim, "records"> {
  const fields = [HEADER, IMPORT].find((known) => known.matches(record))?.fields ?? [];
  const textOf = (name: string): string | undefined => {
    const place = fields.find(({ key }) => key === name);
    return (place && record.slice(place.start - 1, place.end).trim()) || undefined;
  };
  return { filerCode: textOf("filerCode"), entryNumber: textOf("entryNumber") };
}
