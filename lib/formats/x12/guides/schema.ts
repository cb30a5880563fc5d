import { z } from "zod";
import { GUIDE_NAMES, MANIFESTS, manifestOf } from "../catalogue.ts";
import type { Guide, GuideExtension, GuideSegment, SegmentChange } from "../definitions/guide.ts";
import { parseAttributes } from "../definitions/segment.ts";
import { PARTIAL_LINE } from "./extend.ts";

const ENVELOPE_IDS: readonly string[] = ["ISA", "GS", "ST", "SE", "GE", "IEA"];
const POSITION = "(?!00)\\d\\d";

const WHOLE_LINE = /^[MOX] (AN|ID|DT|TM|R|N\d) \d+\/\d+( =( +\S+)+)?$/;

function hasSoundLengths(line: string): boolean {
  const { min, max } = parseAttributes(line);
  return min >= 1 && min <= max;
}
const UNSOUND_LENGTHS = "expected a minimum length of at least 1, and no greater than the maximum";

const elementLine = z
  .string()
  .regex(WHOLE_LINE, {
    error: 'expected a requirement, type and lengths such as "M AN 1/30", and perhaps codes: "O ID 1/2 = A AC"',
    abort: true,
  })
  .refine(hasSoundLengths, UNSOUND_LENGTHS);

const elementChange = z
  .string()
  .regex(new RegExp(`${WHOLE_LINE.source}|${PARTIAL_LINE.source}`), {
    error: 'expected a whole line such as "O AN 1/30", a requirement such as "M", or codes such as "+ PA CT"',
    abort: true,
  })
  .refine((line) => PARTIAL_LINE.test(line) || hasSoundLengths(line), UNSOUND_LENGTHS);

const rule = z
  .string()
  .regex(new RegExp(`^[PRECL](${POSITION}){2,}$`), "expected P, R, E, C or L and two or more positions, such as P0304");

function checkKeys({ id, elements = {} }: Pick<SegmentChange, "id" | "elements">, context: z.RefinementCtx): void {
  const complain = (path: string[], message: string): void => context.addIssue({ code: "custom", path, message });
  const pattern = new RegExp(`^${POSITION}(-${POSITION})?$`);
  for (const key of Object.keys(elements)) {
    const [whole = "", component] = key.split("-");
    if (!key.startsWith(id) || !pattern.test(key.slice(id.length))) {
      complain(
        ["elements", key],
        `expected the name of an element of ${id}, such as ${id}01, or of a component, such as ${id}01-02`,
      );
    } else if (component !== undefined && elements[key] && elements[whole]) {
      complain(["elements", key], `${whole} is already given as a simple element`);
    }
  }
}

function checkWhen({ elements, when }: GuideSegment, context: z.RefinementCtx): void {
  if (when === undefined || Object.hasOwn(elements, when.split(" ")[0] as string)) return;
  const message = "expected one of this entry's own elements before the =";
  context.addIssue({ code: "custom", path: ["when"], message });
}

const segmentKeys = {
  id: z
    .string()
    .regex(/^[A-Z][A-Z0-9]{1,2}$/, "expected a segment id such as N1")
    .refine(
      (id) => !ENVELOPE_IDS.includes(id),
      "envelope segments are always checked: list only what lies between ST and SE",
    ),
  title: z.string().min(1).optional().describe("Its name in messages"),
  max: z
    .union([z.int().min(1), z.literal(">1")], 'expected a whole number from 1, or ">1"')
    .optional()
    .describe('Uses of the segment, or repeats of its loop. ">1" is no limit'),
  when: z
    .string()
    .regex(/^[A-Z0-9]{4,5} =( +\S+)+$/, 'expected an element and its codes, such as "N101 = SH CN"')
    .optional()
    .describe('The qualifiers that this entry is for: "N101 = SH CN"'),
  rules: z.array(rule).optional().describe("Syntax rules, such as P0304"),
};

const segment: z.ZodType<GuideSegment> = z
  .strictObject({
    ...segmentKeys,
    usage: z.enum(["M", "O"]).describe("Mandatory or optional"),
    elements: z.record(z.string(), elementLine).describe('"B403": "M ID 1/2 = AE VD". One left out may not be sent'),
    loop: z
      .lazy(() => z.array(segment).min(1))
      .optional()
      .describe("The other segments of the loop that this one starts"),
  })
  .superRefine(checkKeys)
  .superRefine(checkWhen);

const segmentChange: z.ZodType<SegmentChange> = z
  .strictObject({
    ...segmentKeys,
    after: z.string().optional().describe('Adds a segment after the one with this id, or at the "start"'),
    usage: z.enum(["M", "O", "N"]).optional().describe("Mandatory, optional or not used"),
    elements: z
      .record(z.string(), elementChange.nullable())
      .optional()
      .describe('A whole line, a requirement ("M"), codes after +, - or = ("+ PA CT"), or null for not used'),
    loop: z
      .lazy(() => z.array(segmentChange).min(1))
      .optional()
      .describe("Changes inside the loop that this one starts"),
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

const setId = z
  .string('expected a transaction set\'s id in quotes, such as "315"')
  .regex(/^\d{3}$/, "expected three digits")
  .describe("The transaction set's id, as in ST01");
const allowedValues = z.string().regex(/^\S+( \S+)*$/, "expected the allowed values, with a space between them");

function envelopeOf<Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  const error = ({ code }: { code?: string }): string | undefined =>
    code === "invalid_key" ? "expected GS01 to GS08, or an ISA element other than the passwords" : undefined;
  return z
    .record(z.string().regex(/^(ISA(0[135-9]|1[0-6])|GS0[1-8])$/), value, { error })
    .describe('The values allowed in the ISA and GS: "GS01": "QO QQ"');
}

const guideKeys = {
  $schema: z.string().optional(),
  name: z.string().regex(/^[\w.-]{1,64}$/, "expected up to 64 letters, digits, dots, - or _"),
  title: z.string().min(1).optional(),
  checks: z.array(z.string()).optional().describe("The names of the set's rules that no table can express"),
};

export const guideSchema: z.ZodType<Guide> = z
  .strictObject({
    ...guideKeys,
    set: setId,
    envelope: envelopeOf(allowedValues).optional(),
    segments: z.array(segment).min(1).describe("Everything between ST and SE, in order"),
  })
  .superRefine(checkCheckNames);

const BASES = [...GUIDE_NAMES, ...MANIFESTS.map(({ id }) => id).filter((id) => id !== "TA1")];

export const extensionSchema: z.ZodType<GuideExtension> = z.strictObject({
  ...guideKeys,
  extend: z
    .enum(BASES, `expected a built-in guide's name or a set's id, in quotes: ${BASES.join(", ")}`)
    .describe("The built-in guide, or the set's own definition, that this guide changes"),
  set: setId.optional(),
  envelope: envelopeOf(allowedValues.nullable()).optional(),
  segments: z.array(segmentChange).optional().describe("Only what differs"),
});
