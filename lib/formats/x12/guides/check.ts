import { core } from "zod";
import { printable } from "../../../report/text.ts";
import { UsageError } from "../../../report/usage-error.ts";
import { setOfGuide } from "../catalogue.ts";
import type { Guide } from "../definitions/guide.ts";
import { builtInGuide } from "./built-in.ts";
import { extended } from "./extend.ts";
import { extensionSchema, guideSchema } from "./schema.ts";

interface Problem {
  path: PropertyKey[];
  message: string;
}

/**
 * Checks a built-in guide's name, or the content of a user's JSON file, which `origin` names in errors.
 * Gives what a reader takes: the same, or the whole guide that an extension stands for.
 */
export function checkGuide(guide: unknown, origin: string = "The guide"): string | Guide {
  if (typeof guide === "string") {
    setOfGuide(guide);
    return guide;
  }
  const refuse = (problems: readonly Problem[] = []): void => {
    const lines = problems.map(({ path, message }) =>
      printable(`  ${core.toDotPath(path) || "(top level)"}: ${message}`),
    );
    if (lines.length > 0) throw new UsageError(`${origin} is not valid:\n${[...new Set(lines)].join("\n")}`);
  };
  let whole = guide;
  if (typeof guide === "object" && guide !== null && "extend" in guide) {
    const { data: extension, error } = extensionSchema.safeParse(guide);
    const problems: Problem[] = error?.issues ?? [];
    if (extension !== undefined)
      whole = extended(builtInGuide(extension.extend), extension, (path, message) => problems.push({ path, message }));
    refuse(problems);
  }
  refuse(guideSchema.safeParse(whole).error?.issues);
  return whole as Guide;
}
