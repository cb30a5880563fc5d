import { check } from "../../../../lib/reading/check.ts";

/** A record from the specification's column numbers: `{ 1: "WR4", 16: "HB480917" }`. */
export function record(columns: Record<number, string>) {
  let text = "";
  for (const [column, value] of Object.entries(columns)) text = text.padEnd(Number(column) - 1) + value;
  return text.padEnd(80);
}

export async function read(application: string, ...records: string[]) {
  const password = application === "CQ" ? "SAMPLE" : "      ";
  const lines = [
    record({ 1: `A1703K42${password}121526`, 26: application }),
    record({ 1: `B  1703K42${application}` }),
    ...records,
    record({ 1: `Y  1703K42${application}${String(records.length).padStart(5, "0")}` }),
    record({ 1: "Z1703K42      121526" }),
  ];
  const [report] = await check(`${lines.join("\n")}\n`);
  const notices = report.documents.flatMap((document) => document.notices);
  const items = (effect: string) =>
    notices
      .flatMap((notice) => notice.items ?? [])
      .filter((item) => item.effect === effect)
      .map(({ subject, topic }) => `${subject} ${topic}`);
  return {
    ...report,
    document: report.documents[0],
    notices,
    actions: notices.filter(({ level }) => level === "action"),
    findings: [...report.findings, ...report.documents.flatMap((document) => document.findings)],
    opened: items("open"),
    closed: items("close"),
  };
}

export const CONVEYANCE = record({ 1: "WR1", 43: "TDWKTIDEWRACK PETREL", 67: "047W 120726" });
export const BILL = record({ 1: "WR4", 16: "HB480917", 52: "00000096CTN  TDWK    0Y1" });
export const ENTRY = record({ 1: "WO101703K42", 14: "71234569", 23: "0136-481920700" });

/** `when` is the day of December 2026, then the time. */
export function wr5(code: string, when: string, more: Record<number, string> = {}) {
  return record({ 1: `WR512${when.slice(0, 2)}26${when.slice(3)}${code}`, ...more });
}

export function wo(id: 50 | 60, code: string, when: string, more: Record<number, string> = {}) {
  return record({ 1: `WO${id}12${when.slice(0, 2)}26${when.slice(3)}${code}`, ...more });
}
