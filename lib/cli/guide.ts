import { join, relative } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Guide } from "../formats/x12/definitions/guide.ts";
import { builtInGuide } from "../formats/x12/guides/built-in.ts";
import { draftGuide } from "../formats/x12/guides/draft.ts";
import { ENOUGH, isEnough } from "../formats/x12/guides/evidence.ts";
import { readSamples, type Sample } from "../formats/x12/guides/samples.ts";
import { type Source, sourceFromBytes } from "../intake/source.ts";
import { unpack } from "../intake/unpack.ts";
import { validateFile } from "../reading/validate.ts";
import { plural, printable } from "../report/text.ts";
import { UsageError } from "../report/usage-error.ts";
import { EXIT } from "./exit.ts";
import { filesUnder, systemCause, withSource } from "./file-source.ts";
import { packageRoot } from "./package-root.ts";
import { Printer } from "./printer.ts";

export interface GuideFlags {
  from?: string;
  set?: string;
}

/** Prints a guide as JSON. Remarks go to standard error, so that the output can be saved as it is. */
export async function guideCommand(paths: string[], { from, set }: GuideFlags): Promise<number> {
  if (paths.length > 0 === (from !== undefined))
    throw new UsageError("Give either a partner's good files, or --from with a built-in guide's name or a set's id.");
  if (from !== undefined) return print(builtInGuide(from));

  const files = await readFiles(paths);
  const samples = ofOneSet(await readSamples(files), set);
  const guide = await draftGuide(samples);
  const rejections = await rejectionsUnder(guide, files);
  if (rejections.length > 0) {
    remark("No guide was drafted, because these have faults that a guide cannot allow. Leave them out:", ...rejections);
    return EXIT.rejected;
  }
  if (guide.segments.length === 0) throw new UsageError(`The ${guide.set} sets in these files have no segments.`);
  const used = new Set(samples.map(({ file }) => file)).size;
  const few = `With fewer than ${ENOUGH.sets} sets or ${ENOUGH.files} files, it has no code lists, and nothing is mandatory only because it was always sent.`;
  remark(
    `Drafted from ${plural(samples.length, "set")} in ${plural(used, "file")}, and it accepts them all. It rejects any segment that they lack.`,
    ...(isEnough(samples.map((sample) => ({ sample }))) ? [] : [few]),
  );
  return print(guide);
}

async function print({ $schema: _, ...guide }: Guide): Promise<number> {
  const $schema = relative(".", join(packageRoot(), "schemas/guide.schema.json")).replaceAll("\\", "/");
  await new Printer().write(`${JSON.stringify({ $schema, ...guide }, null, 2)}\n`);
  return EXIT.accepted;
}

function remark(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

/** Each is read several times, so all are kept in memory. */
async function readFiles(paths: readonly string[]): Promise<Source[]> {
  const files: Source[] = [];
  const add = async (file: Source): Promise<void> => {
    for await (const source of unpack(file)) {
      const { format, fileFindings } = await validateFile(source, { formats: ["x12"] });
      const refusal = fileFindings.find(({ severity, code }) => severity === "error" && !code.startsWith("x12."));
      if (format !== "x12" && format !== "unknown")
        throw new UsageError(`${source.name} is not X12, and only X12 has guides.`);
      if (refusal !== undefined) throw new UsageError(`${source.name}: ${refusal.message}`);
      files.push(sourceFromBytes(source.name, await buffer(source.open())));
    }
  };
  for (const named of paths) {
    try {
      for (const path of await filesUnder(named)) await withSource(path, add);
    } catch (error) {
      throw new UsageError(`Cannot read ${named}: ${systemCause(error)}.`);
    }
  }
  return files;
}

function ofOneSet(all: readonly Sample[], chosen: string | undefined): [Sample, ...Sample[]] {
  const ids = [...new Set(all.map(({ setId }) => setId))].sort();
  if (chosen === undefined && ids.length > 1)
    throw new UsageError(`A guide is for one set, but the files have ${ids.join(", ")}. Choose one with --set.`);
  const [first, ...rest] = all.filter(({ setId }) => setId === (chosen ?? setId));
  if (first === undefined) throw new UsageError(`The files have no whole ${chosen ?? "transaction set"}.`);
  return [first, ...rest];
}

/** The first error in each file that the guide does not accept. The proof is the same reading that a drop gets. */
async function rejectionsUnder(guide: Guide, files: readonly Source[]): Promise<string[]> {
  const rejections: string[] = [];
  for (const file of files) {
    const { fileFindings, documentFindings } = await validateFile(file, { guides: [guide] });
    const error = [...fileFindings, ...documentFindings].find(({ severity }) => severity === "error");
    if (error !== undefined) rejections.push(`  ${file.name}:${error.line ?? 1}  ${error.message}`);
  }
  return rejections;
}
