import type { CheckOptions } from "../../../lib/reading/check.ts";
import { check } from "../../../lib/reading/check.ts";
import type { Document, Report } from "../../../lib/report/report.ts";
import { expectValid } from "./strict-acknowledgements.ts";

export const ISA =
  "ISA*00*          *00*          *02*TDWK           *ZZ*LARKSPUR       *261204*1900*U*00401*000000731*0*P*>";

export const DEPARTURE = [
  "B4***VD*20261204*1840**TDWU*408215*****0",
  "N9*BN*TW6204418",
  "Q2*9412294********112E***L*TIDEWRACK FULMAR",
  "R4*L*UN*USSAV*PORT OF SAVANNAH",
  "DTM*370*20261204*1840",
];

export function set(id: string, body: readonly string[], number = "0001"): string[] {
  return [`ST*${id}*${number}`, ...body, `SE*${body.length + 2}*${number}`];
}

export function group(id: string, sets: readonly string[][], number = 52): string[] {
  return [`GS*${id}*OCEANDESK*EXPORTS*20261204*1900*${number}*X*004010`, ...sets.flat(), `GE*${sets.length}*${number}`];
}

/** One segment a line, so a segment's line is its number: ISA 1, GS 2, ST 3. */
export function interchange(...groups: readonly string[][]): string {
  return [ISA, ...groups.flat(), `IEA*${groups.length}*000000731`].map((segment) => `${segment}~\n`).join("");
}

export function single(id: string, groupId: string, body: readonly string[]): string {
  return interchange(group(groupId, [set(id, body)]));
}

export function status(body: readonly string[] = DEPARTURE): string {
  return single("315", "QO", body);
}

/** Fails if there is nothing to replace, so that no test passes on an unchanged file. */
export function edited(text: string, from: string | RegExp, to: string): string {
  const result = text.replace(from, to);
  if (result === text) throw new Error(`Nothing matches ${from}`);
  return result;
}

export function editedBody(body: readonly string[], from: string | RegExp, to: string): string[] {
  return edited(body.join("~"), from, to).split("~").filter(Boolean);
}

/** Every acknowledgement that a test draws is checked, whatever the test is about. */
export async function read(text: string | Buffer, options: CheckOptions = {}): Promise<Report> {
  const report = (await check(text, { time: new Date("2026-12-05T08:30:00Z"), ...options }))[0] as Report;
  for (const acknowledgement of report.acknowledgements) await expectValid(acknowledgement);
  return report;
}

export async function readDocument(text: string, options: CheckOptions = {}): Promise<Document> {
  return (await read(text, options)).documents[0] as Document;
}

/** Every finding as `severity code`, without the prefix `x12.`. */
export function faults({ findings, documents }: Report): string[] {
  return [...findings, ...documents.flatMap((document) => document.findings)].map(
    ({ severity, code }) => `${severity} ${code.replace("x12.", "")}`,
  );
}

/** The segments of the acknowledgements that say something, without their envelopes. */
export function answers({ acknowledgements }: Report): string[] {
  return acknowledgements.flatMap(({ body }) => body.split("~")).filter((segment) => /^(AK|IK|TA1)/.test(segment));
}
