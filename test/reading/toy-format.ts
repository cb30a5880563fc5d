import type { Format } from "../../lib/formats/format.ts";
import { RecordSplitter } from "../../lib/intake/records.ts";
import type { Severity } from "../../lib/report/finding.ts";
import { Refusal } from "../../lib/report/limits.ts";

/** A format whose words, parted by `;` or line ends, each drive one call of `Output`. */
export const toy: Format = {
  id: "star",
  title: "Toy",
  detect: (head) => (head.startsWith("open") ? 0 : undefined),
  load: async () => (output) => {
    let mark = output.mark();
    const act = (word: string, line: number): void => {
      if (word === "open") mark = output.mark();
      else if (word === "refuse") throw new Refusal("limit.toy", "Too much.", { line });
      else if (word === "ack") output.acknowledge("997", ({ controlNumber }) => `number ${controlNumber}`);
      else if (word === "condemn") {
        if (output.finding({ severity: "error", code: "toy.trailer", message: "Bad.", line }) === "error")
          output.rejectSince(mark);
      } else {
        const isFault = word === "error" || word === "warning";
        output.document({
          type: "T",
          line,
          findings: isFault
            ? [output.grade({ severity: word as Severity, code: `toy.${word}`, message: "Odd\x1b.", line })]
            : [],
          notices: word === "hold" ? [{ level: "action", code: "toy.hold", message: "Held." }] : [],
          content: () => ({ summary: word, data: {}, references: [] }),
        });
      }
    };
    return new RecordSplitter({
      isFirstRecord: () => true,
      report: (finding) => output.finding(finding),
      onRecord(record, line) {
        for (const { 0: text, index } of record.matchAll(/[^;]+/g)) {
          output.row?.(line, index + 1, () => ({ line, column: index + 1, text, fields: [] }));
          act(text, line);
        }
      },
    });
  },
};

/** Stands in for the list of formats. */
export const FORMATS = [toy];
export const detectFormat = (head: string) => (toy.detect(head) === undefined ? undefined : toy);
