import { describe, expect, it } from "vitest";
import { CODES } from "../../../lib/formats/aes/explain.ts";
import { ADDED, B, batch, header, read, response, shipment, trailer, Y } from "./records.ts";

const ALL_CLEAR = "close rejected, close no-outcome, close warning, close verify, close compliance-alert";

describe("AES notices", () => {
  // biome-ignore format: one case a line
  it.each([
    ["a clean acceptance", [ADDED], "info aes.accepted", ALL_CLEAR],
    ["an acceptance with a remark", [response("055", " I"), ADDED], "info aes.accepted", ALL_CLEAR],
    ["an acceptance under a code we do not know", [response("9Z9", "A ")], "info aes.accepted", ALL_CLEAR],
    ["warnings", [response("8W1", " W"), response("971", "AW")], "action aes.warning", "open warning, close rejected, close no-outcome, close verify, close compliance-alert"],
    ["a request to verify", [response("972", "AV")], "action aes.verify", "open verify, close rejected, close no-outcome, close warning, close compliance-alert"],
    ["a compliance alert", [response("973", "AC")], "action aes.compliance-alert", "open compliance-alert, close rejected, close no-outcome, close warning, close verify"],
    ["a rejection that also has warnings", [response("399", " W"), response("970", "RF")], "action aes.rejected", "open rejected"],
    ["a reminder", [response("984", "NW")], "action aes.reminder", "remind warning"],
    ["a hold", [response("97H", "AI")], "action aes.hold", "open hold"],
    ["a hold under another code", [response("97X", "AI", "SHIPMENT ON HOLD")], "action aes.hold", "open hold"],
    ["a release", [response("97R", "AI", "NO LONGER ON HOLD")], "info aes.released", "close hold"],
    ["a cancellation", [response("983", "A ")], "info aes.cancelled", "close everything"],
    ["a disposition we do not know", [response("974", "Q ")], "action aes.no-outcome", "open no-outcome"],
    ["a severity we do not know", [response("974", "AQ")], "action aes.no-outcome", "open no-outcome"],
  ])("for %s", async (_, responses, expected, changes) => {
    const notices = (await read(batch([shipment(), ...responses]))).documents.flatMap((document) => document.notices);
    expect(notices.map(({ level, code }) => `${level} ${code}`)).toEqual([expected]);
    const items = notices[0]?.items ?? [];
    expect(items.map(({ effect, topic = "everything" }) => `${effect} ${topic}`).join(", ")).toBe(changes);
    expect(new Set(items.map(({ subject }) => subject))).toEqual(new Set(["shipment:470918265/LK1"]));
    expect(notices[0]?.advice !== undefined).toBe(expected.startsWith("action"));
    expect(CODES.map(({ code }) => code)).toContain(notices[0]?.code);
  });

  const CANCELLED = response("983", "A ");
  // biome-ignore format: one case a line
  it.each([
    ["a cancellation", [response("700", " C"), CANCELLED], ["compliance-alert"]],
    ["a cancellation that holds", [response("97H", "AI"), CANCELLED], ["hold"]],
    ["a cancellation with a severity we do not know", [response("700", " Q"), CANCELLED], ["no-outcome"]],
    ["a warning", [response("700", " C"), response("8Q1", " V"), response("971", "AW")], ["warning", "compliance-alert", "verify"]],
    ["a rejection", [response("700", " C"), response("970", "RF")], ["rejected", "compliance-alert"]],
    ["a release", [response("97R", "AC")], ["compliance-alert"]],
  ])("neither hides nor closes bad news that comes with %s", async (_, responses, topics) => {
    const [document] = (await read(batch([shipment(), ...responses]))).documents;
    const items = document.notices.flatMap(({ items = [] }) => items);
    expect(items.filter(({ effect }) => effect === "open").map(({ topic }) => topic)).toEqual(topics);
    expect(items.filter(({ effect, topic }) => effect === "close" && (!topic || topics.includes(topic)))).toEqual([]);
    expect(`${document.summary}.`).toBe(document.notices.find(({ level }) => level === "action")?.message);
  });

  it("says that a hold and its release are customs'", async () => {
    const report = await read(batch([shipment(), response("97H", "AI"), shipment(), response("97R", "AI")]));
    expect(report.documents.flatMap(({ notices }) => notices[0]?.items)).toMatchObject([
      { effect: "open", topic: "hold", holder: "customs", cause: "97H" },
      { effect: "close", topic: "hold", holder: "customs" },
    ]);
  });

  it("tells of a hold that follows an acceptance", async () => {
    const report = await read(batch([shipment(), ADDED, response("97H", "AI")]));
    expect(report.documents[0]?.notices.map(({ code }) => code)).toEqual(["aes.hold", "aes.accepted"]);
  });

  it("does not take a rejected cancellation for a cancellation", async () => {
    const report = await read(batch([shipment("LK1", "X"), response("970", "RF")]));
    expect(report.documents[0]?.notices).toMatchObject([{ code: "aes.rejected", items: [{ effect: "open" }] }]);
  });

  it("gathers the conditions on a rejected batch's envelope into one document", async () => {
    const fatal = (code: string) => response(code, " F");
    const records = [header(), fatal("001"), B, fatal("002"), Y, fatal("003"), trailer(), fatal("004")];
    const report = await read([...records, response("960", "RF", "BATCH REJECTED")]);
    expect(report.status).toBe("accepted");
    expect(report.documents.flatMap(({ notices }) => notices)).toMatchObject([
      {
        level: "action",
        message: expect.stringContaining("Batch T00001 dated 2026-12-05"),
        details: [
          "fatal 001 on batch control header: SOME TEXT",
          "fatal 002 on block control header: SOME TEXT",
          "fatal 003 on block control trailer: SOME TEXT",
          "fatal 004 on batch control trailer: SOME TEXT",
          "outcome 960: BATCH REJECTED",
        ],
        items: [{ effect: "open", subject: "batch:470918265/2026-12-05/T00001" }],
      },
    ]);
  });

  it("needs no action for a mere remark on a block", async () => {
    const report = await read(batch([response("055", " I"), shipment(), ADDED]));
    expect(report.documents.flatMap(({ notices }) => notices.map(({ level }) => level))).toEqual(["info", "info"]);
  });
});
