import { core } from "zod";
import { printable } from "../../../report/text.ts";
import { UsageError } from "../../../report/usage-error.ts";
import { setOfGuide } from "../catalogue.ts";
import { type Guide, type GuideExtension, isExtension } from "../definitions/guide.ts";
import { extended } from "./extend.ts";
import { extensionSchema, guideSchema } from "./schema.ts";

interface Problem {
  path: PropertyKey[];
  message: string;
}

/** Gives the guide that an extension names. */
export type FindBase = (name: string) => Guide;

/**
 * Checks a built-in guide's name, or the content of a user's JSON file, which `origin` names in errors.
 * Gives it back or, with `findBase`, gives for an extension the whole guide that it stands for, which a reader needs.
 */
export function checkGuide(
  guide: unknown,
  origin: string = "The guide",
  findBase?: FindBase,
): string | Guide | GuideExtension {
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
  if (isExtension(guide)) {
    const { data: extension, error } = extensionSchema.safeParse(guide);
    const problems: Problem[] = error?.issues ?? [];
    if (extension !== undefined && findBase === undefined) return extension;
    if (extension !== undefined && findBase !== undefined)
      whole = extended(findBase(extension.extend), extension, (path, message) => problems.push({ path, message }));
    refuse(problems);
  }
  refuse(guideSchema.safeParse(whole).error?.issues);
  return whole as Guide;
}

/** Checks a guide and makes it whole. Loading every set is slow, so only an extension does it. */
export async function prepareGuide(guide: unknown, origin?: string): Promise<string | object> {
  return checkGuide(guide, origin, isExtension(guide) ? (await import("./built-in.ts")).builtInGuide : undefined);
}
