import { z } from "zod";
import { manifestOf } from "./catalogue.ts";
import type { Guide, GuideSegment } from "./definitions/guide.ts";
import { parseAttributes } from "./definitions/segment.ts";

const ENVELOPE_IDS: readonly string[] = ["ISA", "GS", "ST", "SE", "GE", "IEA"];
const POSITION = "(?!00)\\d\\d";

const elementLine = z
  .string()
  .regex(/^[MOX] (AN|ID|DT|TM|R|N\d) \d+\/\d+( =( +\S+)+)?$/, {
    error: 'expected a requirement, type and lengths such as "M AN 1/30", and perhaps codes: "O ID 1/2 = A AC"',
    abort: true,
  })
  .refine((line) => {
    const { min, max } = parseAttributes(line);
    return min >= 1 && min <= max;
  }, "expected a minimum length of at least 1, and no greater than the maximum");

const rule = z
  .string()
  .regex(new RegExp(`^[PRECL](${POSITION}){2,}$`), "expected P, R, E, C or L and two or more positions, such as P0304");

function checkKeys({ id, elements, when }: GuideSegment, context: z.RefinementCtx): void {
  const complain = (path: string[], message: string): void => context.addIssue({ code: "custom", path, message });
  const pattern = new RegExp(`^${POSITION}(-${POSITION})?$`);
  for (const key of Object.keys(elements)) {
    const [whole = "", component] = key.split("-");
    if (!key.startsWith(id) || !pattern.test(key.slice(id.length))) {
      complain(
        ["elements", key],
        `expected the name of an element of ${id}, such as ${id}01, or of a component, such as ${id}01-02`,
      );
    } else if (component !== undefined && Object.hasOwn(elements, whole)) {
      complain(["elements", key], `${whole} is already given as a simple element`);
    }
  }
  if (when !== undefined && !Object.hasOwn(elements, when.split(" ")[0] as string)) {
    complain(["when"], "expected one of this entry's own elements before the =");
  }
}

const segment: z.ZodType<GuideSegment> = z
  .strictObject({
    id: z
      .string()
      .regex(/^[A-Z][A-Z0-9]{1,2}$/, "expected a segment id such as N1")
      .refine(
        (id) => !ENVELOPE_IDS.includes(id),
        "envelope segments are always checked: list only what lies between ST and SE",
      ),
    title: z.string().min(1).optional(),
    usage: z.enum(["M", "O"]),
    max: z.union([z.int().min(1), z.literal(">1")], 'expected a whole number from 1, or ">1"').optional(),
    when: z
      .string()
      .regex(/^[A-Z0-9]{4,5} =( +\S+)+$/, 'expected an element and its codes, such as "N101 = SH CN"')
      .optional(),
    elements: z.record(z.string(), elementLine),
    rules: z.array(rule).optional(),
    loop: z.lazy(() => z.array(segment).min(1)).optional(),
  })
  .superRefine(checkKeys);

function checkCheckNames({ set, checks = [] }: Pick<Guide, "set" | "checks">, context: z.RefinementCtx): void {
  const known = Object.entries(manifestOf(set)?.checks ?? {});
  const choices = known.map(([name, demand]) => `${name} (${demand})`).join(", ");
  const message = choices === "" ? `the ${set} has no checks` : `expected one of ${choices}`;
  for (const [index, check] of checks.entries()) {
    if (!known.some(([name]) => name === check)) context.addIssue({ code: "custom", path: ["checks", index], message });
  }
}

export const guideSchema: z.ZodType<Guide> = z
  .strictObject({
    $schema: z.string().optional(),
    name: z.string().regex(/^[\w.-]{1,64}$/, "expected up to 64 letters, digits, dots, - or _"),
    title: z.string().min(1).optional(),
    set: z
      .string('expected a transaction set\'s id in quotes, such as "315"')
      .regex(/^\d{3}$/, "expected three digits"),
    envelope: z
      .record(
        z.string().regex(/^(ISA(0[135-9]|1[0-6])|GS0[1-8])$/),
        z.string().regex(/^\S+( \S+)*$/, "expected the allowed values, with a space between them"),
        {
          error: (issue): string | undefined =>
            issue.code === "invalid_key"
              ? "expected GS01 to GS08, or an ISA element other than the passwords"
              : undefined,
        },
      )
      .optional(),
    checks: z.array(z.string()).optional(),
    segments: z.array(segment).min(1),
  })
  .superRefine(checkCheckNames);
