import { expect, it } from "vitest";
import { id, text } from "../../../../lib/fixed-width/fields.ts";
import { layout } from "../../../../lib/fixed-width/layout.ts";
import { group } from "../../../../lib/fixed-width/structure.ts";
import { Batch } from "../../../../lib/formats/catair/envelope/batch.ts";
import { OpenBlock } from "../../../../lib/formats/catair/envelope/block.ts";
import { Pass } from "../../../../lib/reading/pass.ts";

it("masks a field marked secret, with no help from its application", () => {
  const record = layout("T1", "toy", [
    id(1, "T1"),
    text(3, 14, "importer", "X", { secret: true }),
    text(15, 23, "inBond", "N"),
  ]);
  const output = new Pass({}, {});
  const block = new OpenBlock({ record: "B  3901K42ZZ", line: 1 }, new Batch(undefined, output), output);
  const assembler = block.assemble(group(record, []));
  assembler.add("T1731582046   412345673", 2);
  expect(assembler.finish()).toEqual({ importer: "*****2046", inBond: "412345673" });
});
