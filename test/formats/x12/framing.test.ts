import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createReader } from "../../../lib/formats/x12/reader.ts";
import { Pass } from "../../../lib/reading/pass.ts";
import { DEPARTURE, edited, faults, group, interchange, read, set, status } from "./interchanges.ts";

const SETS = Array.from({ length: 40 }, (_, index) =>
  set("315", [...DEPARTURE, `V9*AAD*AT BERTH ${"9".repeat(index % 7)}0 OF PIER`], String(1000 + index)),
);
const ONE = interchange(group("QO", SETS), group("HC", [set("837", ["HI*BK>8901*A B"])], 53));
/** Longer than all that the reader looks ahead. */
const LINES = ONE + ONE;
const FLAT = LINES.replaceAll("\n", "");

const lineEnd = fc.constantFrom("\n", "\r\n", "\r", "\u0085");

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`.{1,${width}}`, "gs")) ?? [];
}

async function outcome(text: string) {
  const { status, documents } = await read(text, { guides: ["deere-315"] });
  return { status, documents: documents.map(({ data, envelope, status }) => ({ data, envelope, status })) };
}

/** All that the reader gives, places and source rows included. */
async function transcript(pieces: readonly string[]): Promise<unknown[]> {
  const events: unknown[] = [];
  const pass = new Pass(
    {},
    {
      document: (draft) => void events.push(draft.line, draft.findings, draft.content()),
      acknowledge: (_, write) => void events.push(write({ controlNumber: 1, time: new Date(0) })),
      row: (line, column, describe) => void events.push(`${line}:${column} ${describe().text}`),
    },
  );
  const reader = createReader(pass, {});
  for (const piece of pieces) await reader.write(piece);
  await reader.end();
  return [events, pass.findings];
}

const damaged = fc
  .array(
    fc.tuple(
      fc.nat(LINES.length),
      fc.nat(40),
      fc.constantFrom("", "*", "~", ">", "\r\n", "ISA*", "IEA~", "SE~", "GS*"),
    ),
    { maxLength: 6 },
  )
  .map((edits) => edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), LINES));

describe("the result never depends on", async () => {
  const expected = await outcome(LINES);

  it("anything but the content, which is sound", () => {
    expect(expected.documents.filter(({ status }) => status === "accepted")).toHaveLength(82);
  });

  it("where the chunks end, even in a damaged file", async () => {
    const framed = fc.constantFrom(
      FLAT,
      `Title\r\n${wrap(FLAT, 80)
        .map((line) => line.trimEnd())
        .join("\r\n")}`,
      wrap(FLAT, 72).join("   \n"),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(framed, damaged),
        fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 9000 })),
        async (text, size) => {
          expect(await transcript(wrap(text, size))).toEqual(await transcript([text]));
        },
      ),
      { numRuns: 60 },
    );
  });

  it("the delimiters", async () => {
    const delimiters = fc.shuffledSubarray([..."*~>|:^!+'\\@#$%&<?`{…§\u001c\u001d\u001f"], {
      minLength: 3,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        delimiters,
        fc.constantFrom("", "\n", "\r\n", "  \n\t"),
        async ([element, component, terminator], gap) => {
          const replacements: Record<string, string | undefined> = {
            "*": element,
            ">": component,
            "~": terminator + gap,
          };
          expect(await outcome(FLAT.replace(/[*>~]/g, (found) => replacements[found] ?? ""))).toEqual(expected);
        },
      ),
      { numRuns: 40 },
    );
  });

  it.each(["\n", "\r\n", "\r", "\u0085", "   \r\n", "\n\n"])("a line end %j as the terminator", async (terminator) => {
    expect(await outcome(FLAT.replaceAll("~", terminator))).toEqual(expected);
  });

  it("the width at which it is wrapped", async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 300 }), lineEnd, async (width, end) => {
        expect(await outcome(wrap(FLAT, width).join(end))).toEqual(expected);
      }),
      { numRuns: 60, examples: [3, 80, 104, 105, 106].map((width) => [width, "\n"] as const) },
    );
  });

  it("line ends put in anywhere", async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.oneof(fc.nat(120), fc.nat(FLAT.length)), { maxLength: 30 }),
        lineEnd,
        async (places, end) => {
          const descending = places.toSorted((a, b) => b - a);
          expect(
            await outcome(descending.reduce((text, at) => text.slice(0, at) + end + text.slice(at), FLAT)),
          ).toEqual(expected);
        },
      ),
      { numRuns: 60 },
    );
  });

  it("trailing spaces cut from wrapped lines, or added to them", async () => {
    const change = fc.constantFrom<(line: string) => string>(
      (line) => line.trimEnd(),
      (line) => `${line}  `,
      (line) => line.padEnd(140),
    );
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 40, max: 133 }), change, lineEnd, async (width, changeLine, end) => {
        expect(await outcome(wrap(FLAT, width).map(changeLine).join(end))).toEqual(expected);
      }),
      { numRuns: 60 },
    );
  });

  it.each([
    ["every line", LINES.replace(/.+/g, '"$&"')],
    ["every line, before empty cells", LINES.replace(/(.+)\n/g, '"$1",,\r\n')],
    ["every line, where line ends are the terminator", LINES.replace(/(.+)~/g, '"$1"')],
    ["some lines", LINES.replace(/^R4.+/gm, '"$&"')],
    ["the only line", `"${FLAT}"`],
  ])("a spreadsheet's quotes around %s", async (_, text) => {
    expect(await outcome(text)).toEqual(expected);
    expect(await transcript(wrap(text, 7))).toEqual(await transcript([text]));
  });

  it("long lines being folded where line ends are the terminator", async () => {
    const folded = FLAT.split("~").flatMap((segment) => wrap(segment, 40));
    expect(await outcome(folded.join("\n"))).toEqual(expected);
  });
});

describe("a wrapped file", () => {
  it("says once that its lines were joined", async () => {
    expect(faults(await read(wrap(status().replaceAll("\n", ""), 80).join("\n")))).toEqual(["info lines-joined"]);
  });

  it("gains no space where a line is short because it was wrapped by bytes", async () => {
    const flat = edited(status(), "BN*TW6204418", "BN*TWÖ204418").replaceAll("\n", "");
    const lines = wrap(Buffer.from(flat).toString("latin1"), 80).map((line) => Buffer.from(line, "latin1").toString());
    expect(await outcome(lines.join("\n"))).toEqual(await outcome(flat));
  });
});

it("says that it took off a spreadsheet's quotes, and keeps those that are data", async () => {
  const report = await read(edited(status(), "FULMAR", '""FULMAR""').replace(/.+/g, '"$&"'));
  expect(faults(report)).toEqual(["info lines-quoted"]);
  expect(report.documents[0].data.vessel.name).toBe('TIDEWRACK "FULMAR"');
});

describe("a damaged file", () => {
  it("always gives a report whose acknowledgements are sound, and accept as many sets as it does", async () => {
    await fc.assert(
      fc.asyncProperty(damaged, async (text) => {
        const report = await read(text);
        const counts = report.acknowledgements.map(({ body }) =>
          Number(/AK9.[AEPR].\d+.\d+.(\d+)/.exec(body)?.[1] ?? 0),
        );
        const acknowledged = counts.reduce((sum, count) => sum + count, 0);
        const accepted = report.documents.filter(({ status }) => status !== "rejected").length;
        // A group whose number cannot be echoed is told by a TA1, which has no counts.
        if (report.acknowledgements.some(({ body }) => /TA1.*E.024/.test(body)))
          expect(acknowledged).toBeLessThanOrEqual(accepted);
        else expect(acknowledged).toBe(accepted);
      }),
    );
  });
});
