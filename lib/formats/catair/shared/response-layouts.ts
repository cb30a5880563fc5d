/** What CBP's answers to an entry summary (AX) and to a drawback claim (DX) have in common. */

import { type CodeList, coded, count, type Field, filler, id, literal, text } from "../../../fixed-width/fields.ts";
import type { Coded } from "../../../report/report.ts";

type PointerField = Field<"type", Coded> | Field<"occurrence", number> | Field<never, never>;

/** Columns 1 to 25 of an E0 record, which points at a part of the submission. */
export function pointerStart(types: CodeList): readonly PointerField[] {
  return [
    id(1, "E0"),
    filler(3, 3),
    coded(4, 9, "type", types),
    filler(10, 10),
    count(11, 16, "occurrence", { about: "Which of its kind in the submission, from 1" }),
    filler(17, 17),
    literal(18, "REF ID:", "reference id constant"),
    filler(25, 25),
  ];
}

type ConditionField =
  | Field<"verdict", Coded>
  | Field<"severity", Coded>
  | Field<"condition", Coded>
  | Field<"reasonCode" | "narrative" | "filerCode" | "entryNumber" | "version" | "brokerReference", string>
  | Field<never, never>;

/** An E1 record: a condition, or with a verdict the final disposition. */
export function conditionFields(severities: CodeList, conditions: CodeList): readonly ConditionField[] {
  return [
    id(1, "E1"),
    coded(3, 3, "verdict", { A: "Accepted", R: "Rejected" }),
    coded(4, 4, "severity", severities),
    coded(5, 7, "condition", conditions, { open: true }),
    text(8, 10, "reasonCode", "AN", { about: "For CBP's internal use" }),
    text(11, 50, "narrative", "X"),
    text(51, 53, "filerCode", "AN"),
    filler(54, 55),
    text(56, 63, "entryNumber", "AN"),
    text(64, 68, "version", "N", { about: "Three digits count the filer's replacements, and two CBP's changes" }),
    text(69, 77, "brokerReference", "X"),
    filler(78, 80),
  ];
}

export function isFinalDisposition(record: string): boolean {
  return record.charAt(2).trim() !== "";
}
