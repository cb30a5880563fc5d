/** Small X12 interchanges around the sets that a test gives. */
import { containerCheckDigit } from "../../lib/values/check-digits.ts";

let lastControlNumber = 500;

export function interchange(group, set, bodies, { at = "2026-12-01T09:00", test = false } = {}) {
  const number = ++lastControlNumber;
  const control = String(number).padStart(9, "0");
  const [date, time] = at.replace(/[-:]/g, "").split("T");
  const blank = " ".repeat(10);
  const sets = bodies.flatMap((body, index) => {
    const id = String(index + 1).padStart(4, "0");
    return [`ST*${set}*${id}`, ...body, `SE*${body.length + 2}*${id}`];
  });
  return [
    `ISA*00*${blank}*00*${blank}*02*TDWK           *ZZ*LARKSPUR       *${date.slice(2)}*${time}*U*00401*${control}*0*${test ? "T" : "P"}*>`,
    `GS*${group}*TDWK*LARKSPUR*${date}*${time}*${number}*X*004010`,
    ...sets,
    `GE*${bodies.length}*${number}`,
    `IEA*1*${control}`,
    "",
  ].join("~\n");
}

/** A 315 about container TDWU4082150. PA is a customs hold, CT its release, and VD a departure. */
export function containerStatus(code, at, options = {}) {
  const [date, time] = at.replace(/[-:]/g, "").split("T");
  const body = [`B4***${code}*${date}*${time}**TDWU*408215*****0`, "N9*BN*TW6204418", "R4*L*UN*USSAV*SAVANNAH"];
  return interchange("QO", "315", [body], { at, ...options });
}

/** A 301. A is confirmed, P pending, D declined and R replaced. */
export function bookingAnswer(code, at, booking = "TW7001", more = []) {
  const body = [
    `B1**LK-1*${at.slice(0, 10).replaceAll("-", "")}*${code}`,
    `N9*BN*${booking}`,
    ...more,
    "N1*CA*TIDEWRACK LINE*93*TDWK",
  ];
  return interchange("RO", "301", [body], { at });
}

/** An interchange with this control number: one 315 for each bill, each reporting a customs hold. */
export function holds(number, bills, { sender = "TDWK", usage = "P" } = {}) {
  const control = String(number).padStart(9, "0");
  const sets = bills.flatMap((bill, index) => [
    `ST*315*${1001 + index}`,
    "B4***PA*20261202*1425**TDWU*408215*L*45G1*USSAV*UN*0",
    `N9*BM*TDWK${bill}`,
    "R4*5*UN*USSAV*SAVANNAH*US",
    `SE*5*${1001 + index}`,
  ]);
  return [
    `ISA*00*          *00*          *02*${sender.padEnd(15)}*ZZ*LARKSPUR       *261202*1510*U*00401*${control}*0*${usage}*>`,
    `GS*QO*${sender}*LARKSPUR*20261202*1510*${number}*X*004010`,
    ...sets,
    `GE*${bills.length}*${number}`,
    `IEA*1*${control}`,
    "",
  ].join("~\n");
}

/** A hold on a container of its own, which is news whatever other holds there are. */
export function holdNumber(number) {
  const serial = String(500_000 + number);
  const container = `TDWU*${serial}*L*45G1*USSAV*UN*${containerCheckDigit(`TDWU${serial}`)}`;
  return holds(number, [`SV${number}`]).replace("TDWU*408215*L*45G1*USSAV*UN*0", container);
}
