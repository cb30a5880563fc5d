import { type CheckOptions, check } from "../../../lib/reading/check.ts";
import type { Report } from "../../../lib/report/report.ts";

/** A record from text by starting column, as the specification numbers them. */
export function columns(parts: Record<number, string>) {
  return Object.entries(parts)
    .reduce((record, [column, text]) => record.padEnd(Number(column) - 1) + text, "")
    .padEnd(80);
}

export const ITN = "X20261130418207";
export const PASSWORD = "QWJ7VK";

export const header = (application = "XT") =>
  columns({ 1: "A", 6: "470918265", 15: PASSWORD, 21: "E", 22: application, 24: "20261205", 32: "T00001" });
export const trailer = (application = "XT") => `Z${header(application).slice(1).replace(PASSWORD, "      ")}`;
export const B = columns({ 1: "B", 4: "47091826500", 15: "E", 26: "LARKSPUR IMPLEMENT CO" });
export const Y = `Y${B.slice(1)}`;
export const shipment = (reference = "LK1", action = "A") => columns({ 1: "SC1", 15: reference, 32: action });

/** `marks` are columns 8 and 9: the disposition and the severity. */
export const response = (code: string, marks: string, narrative = "SOME TEXT", itn = "") =>
  columns({ 1: "ES1", 4: code, 8: marks, 11: narrative, 51: itn });

export const ADDED = response("974", "A ", "SHIPMENT ADDED", ITN);

export const batch = (body: string[], application = "XT") => [header(application), B, ...body, Y, trailer(application)];

export async function read(records: string[], options?: CheckOptions) {
  return (await check(`${records.join("\n")}\n`, options))[0] as Report;
}

export function findings(report: Report) {
  return [...report.findings, ...report.documents.flatMap((document) => document.findings)];
}
