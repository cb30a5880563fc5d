import { describe, expect, it } from "vitest";
import { acceptedDocuments } from "../../../../lib/reading/data-types.ts";
import { at, batch, faults, itemChanges, read } from "../batches.ts";

const e0 = (type: string, fields: Record<number, string>) =>
  at({ 1: "E0", 4: type, 11: "000001", 18: "REF ID:", ...fields });
const head = (entry = "71235020") => e0("SUMMRY", { 26: "K42", 30: entry, 39: "LK26118", 52: "317" });
const e1 = (codes: string, narrative: string, fields: Record<number, string> = {}) =>
  at({ 1: "E1", 3: codes, 11: narrative, 51: "K42", 56: "71235020", ...fields });
const line = (item: string) => e0("LINITM", { 26: item });
const FATAL = e1(" F439", "QUANTITY/UOM(S) MISSING");
const CENSUS = e1(" W27G", "*CENSUS* IMPROBABLE AIR TARIFF");
const AGENCY = e1(" PP13", "INVALID ENTITY ROLE CODE");
const REJECTED = e1("RF998", "TRANSACTION DATA REJECTED");
const accepted = (severity = " ") => e1(`A${severity}995`, "SUMMARY HAS BEEN REPLACED", { 64: "00200", 69: "LK26118" });
const answer = (...records: string[]) => read(batch("AX", records));
const dataOf = async (...records: string[]) => acceptedDocuments(await answer(...records), "catair", "AX")[0]?.data;
const ON_FILE = ["close rejected:summary", "close summary:rejected", "close summary:quota"];
const NO_WARNINGS = ["close warning:census", "close warning:summary-agency"];

describe("AX", () => {
  it.each([
    ["accepted", [accepted()], ["accepted"], [...ON_FILE, ...NO_WARNINGS]],
    ["accepted", [e1(" I465", "MAY BE AD/CVD"), accepted("I")], ["accepted"], [...ON_FILE, ...NO_WARNINGS]],
    ["deleted", [e1("A 995", "ENTRY SUMMARY DELETED")], ["deleted"], ["close rejected:summary", ...NO_WARNINGS]],
    ["rejected", [FATAL, CENSUS, REJECTED], ["rejected"], ["open rejected:summary"]],
    [
      "accepted with warnings",
      [CENSUS, accepted("W")],
      ["census-warning", "accepted"],
      ["open warning:census", ...ON_FILE, "close warning:summary-agency"],
    ],
    [
      "accepted with warnings",
      [AGENCY, accepted("P")],
      ["agency-warning", "accepted"],
      ["open warning:summary-agency", ...ON_FILE, "close warning:census"],
    ],
    [
      "accepted with warnings",
      [CENSUS, AGENCY, accepted("P")],
      ["census-warning", "agency-warning", "accepted"],
      ["open warning:census", "open warning:summary-agency", ...ON_FILE],
    ],
  ])("%# leaves a summary %s", async (state, records, kinds, changes) => {
    const report = await answer(head(), ...records);
    expect(faults(report)).toEqual([]);
    expect(report.documents).toMatchObject([
      {
        occurredAt: "2026-12-11",
        notices: kinds.map((kind) => ({ code: `summary.${kind}` })),
        states: [{ kind: "entry", id: "K4271235020", state: `summary ${state}` }],
      },
    ]);
    expect(itemChanges(report)).toEqual(changes.map((change) => change.replace(" ", " entry:K4271235020 ")));
  });

  it("ties each condition to its line, though the line is named only once", async () => {
    const tariff = (number: string) => e0("TARIFF", { 26: number });
    const records = [
      ...[head(), e1(" F875", "IMPORTER INACTIVE")],
      ...[line("001"), tariff("2701120050"), CENSUS, tariff("7318158069"), e0("PG01", { 26: "FDA" }), AGENCY],
      ...[line("A07"), FATAL, e0("TOTALS", { 26: "K42", 30: "71235020" }), e1(" F701", "TOTALS MISSING"), REJECTED],
    ];
    const [document] = acceptedDocuments(await answer(...records), "catair", "AX");
    expect(document?.data.conditions?.map(({ lineItem }) => lineItem)).toEqual([
      undefined,
      "001",
      "001",
      "A07",
      undefined,
    ]);
    expect(document?.notices[0]).toMatchObject({
      message: "CBP rejected the summary of entry K42-7123502-0 (your reference LK26118).",
      details: [
        "Fatal: 875 IMPORTER INACTIVE",
        "Fatal: 439 QUANTITY/UOM(S) MISSING (line A07)",
        "Fatal: 701 TOTALS MISSING (totals)",
        "Census warning: 27G *CENSUS* IMPROBABLE AIR TARIFF (line 001, tariff 2701120050). Override codes: 05, 49, 50",
        "Agency warning: P13 INVALID ENTITY ROLE CODE (line 001, tariff 7318158069, agency record PG01 FDA)",
      ],
    });
  });

  it.each([
    ["CARMAN", { 26: "00000480", 35: "CTNS" }, { quantity: "480", unit: "CTNS" }],
    ["BOLINB", { 26: "M", 28: "QX2611045712" }, { componentType: "M", componentNumber: "QX2611045712" }],
    ["BNDDTL", { 26: "8", 28: "B", 30: "417" }, { bondType: "8", bondDesignation: "B", suretyCode: "417" }],
    ["CONREL", { 26: "K42", 31: "71236101" }, { releaseFilerCode: "K42", releaseEntryNumber: "71236101" }],
    ["MISDOC", { 26: "16" }, { documentCode: "16" }],
    ["HDRFEE", { 26: "311", 30: "00000269" }, { accountingClass: { code: "311" }, amount: "2.69" }],
    ["LINFEE", { 26: "501", 30: "    3211" }, { accountingClass: { code: "501" }, amount: "32.11" }],
    ["FEETOT", { 26: "499", 30: "00000063462" }, { accountingClass: { code: "499" }, amount: "634.62" }],
    ["PSCHRE", { 26: "H10" }, { correctionReason: "H10" }],
    ["PSCEXP", { 26: "WRONG", 77: "PORT" }, { text: `WRONG${" ".repeat(46)}PORT` }],
    [
      "EIPINV",
      { 26: "DELARWER1234BER", 42: "INV-2026-00004417" },
      { supplierId: "DELARWER1234BER", invoiceNumber: "INV-2026-00004417" },
    ],
    ["INVLIN", { 26: "0002", 31: "0014" }, { firstInvoiceLine: "0002", lastInvoiceLine: "0014" }],
    ["ARPART", { 26: "M", 28: "DELARWER1234BER" }, { partyType: { code: "M" }, partyId: "DELARWER1234BER" }],
    ["TARQTY", { 26: "000000125050", 39: "DOZ" }, { quantity: "1250.50", unit: "DOZ" }],
    ["LICNSE", { 26: "01", 29: "S204417731" }, { licenseType: "01", licenseNumber: "S204417731" }],
    ["ADDCVD", { 26: "A570932000" }, { caseNumber: "A570932000" }],
    ["IADDET", { 26: "07" }, { declarationType: "07" }],
    [
      "CENWRN",
      { 26: "27C", 30: "12" },
      { censusWarning: { code: "27C" }, censusOverride: { meaning: "Mass produced" } },
    ],
    ["PSTLIN", { 26: "K42", 30: "71235020", 39: "LK26118" }, { entryNumber: "71235020", brokerReference: "LK26118" }],
  ])("reads a reference of type %s", async (type, fields, expected) => {
    const [document] = acceptedDocuments(await answer(head(), e0(type, fields), FATAL, REJECTED), "catair", "AX");
    expect(document?.findings).toEqual([]);
    expect(document?.data.conditions?.[0]?.about).toMatchObject([{ type: { code: type }, occurrence: 1, ...expected }]);
  });

  it("reads the entry and the final disposition", async () => {
    expect(await dataOf(head(), accepted())).toMatchObject({
      entry: { filerCode: "K42", entryNumber: "71235020", brokerReference: "LK26118", importSpecialistTeam: "317" },
      disposition: { verdict: { code: "A" }, condition: { code: "995" }, version: "00200", brokerReference: "LK26118" },
    });
  });

  it.each([
    ["no final record", [head(), FATAL], "summary.rejected"],
    ["nothing but its first record", [head()], "summary.no-verdict"],
    ["a final record that has slipped", [head(), ` ${REJECTED}`], "summary.no-verdict"],
    ["an acceptance after a fatal condition", [head(), FATAL, accepted()], "summary.no-verdict"],
    ["an unknown verdict", [head(), e1("Q 995", "PENDING")], "summary.no-verdict"],
    ["no first record", [FATAL, REJECTED], "summary.rejected"],
  ])("leaves an item open for a response with %s", async (_, records, code) => {
    const report = await answer(...records);
    expect(report.documents).toMatchObject([{ notices: [{ level: "action", code }] }]);
    expect(itemChanges(report)).toEqual(["open entry:K4271235020 rejected:summary"]);
  });

  it("does not take the next entry's acceptance for this one's when records are lost", async () => {
    const report = await answer(head("71236101"), e1(" F439", "MISSING", { 56: "71236101" }), accepted());
    expect(itemChanges(report).slice(0, 2)).toEqual([
      "open entry:K4271236101 rejected:summary",
      "close entry:K4271235020 rejected:summary",
    ]);
  });

  it("leaves a quota rejection open while the quota is still to be decided", async () => {
    const changes = itemChanges(await answer(head(), e1(" IQ08", "QUOTA PROCESS PENDING"), accepted("I")));
    expect(changes).toContain("close entry:K4271235020 summary:rejected");
    expect(changes).not.toContain("close entry:K4271235020 summary:quota");
  });

  it("raises a warning that only the final record shows", async () => {
    expect(itemChanges(await answer(head(), accepted("W")))[0]).toBe("open entry:K4271235020 warning:census");
  });

  it("gives a rejected batch a notice that no acceptance closes", async () => {
    const { documents } = await answer(
      at({ 1: "E1 FA01", 11: "HEADER MISSING" }),
      at({ 1: "E1RF999", 11: "BATCH REJECTED" }),
    );
    expect(documents[0]?.notices).toEqual([
      expect.objectContaining({ code: "summary.batch-rejected", details: ["Fatal: A01 HEADER MISSING"] }),
    ]);
    expect(documents[0]?.notices[0]?.items).toBeUndefined();
  });

  it("says to send again, not to correct, when CBP's system failed", async () => {
    const { documents } = await answer(head(), e1("RFZZZ", "** ACE SYSTEM FAILURE **"));
    expect(documents[0]?.notices[0]?.advice).toMatch(/again in a few minutes/);
  });

  it("keeps a block's text once, across its documents", async () => {
    const records = [head(), FATAL, REJECTED, head(), accepted()];
    const documents = acceptedDocuments(await answer(...records), "catair", "AX");
    expect(documents.map(({ data }) => data.records)).toEqual([records.slice(0, 3), records.slice(3)]);
    expect(documents[1]?.data.application).toEqual({ code: "AX", meaning: "Entry summary response" });
  });

  it.each(["731-58-2046", "731582046"])("masks %s in a party and in an agency's record", async (number) => {
    const report = await answer(
      head(),
      e0("ARPART", { 26: "S", 28: number }),
      FATAL,
      e0("PG19", { 26: `IM ${number}` }),
      FATAL,
    );
    expect(JSON.stringify(report)).not.toMatch(/731-?58/);
    expect(report.documents[0]?.notices[0]?.details?.[0]).toMatch(/party S [*-]+2046/);
  });
});
