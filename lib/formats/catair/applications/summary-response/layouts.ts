import type { Strays } from "../../../../fixed-width/assembler.ts";
import { coded, decimal, type Field, filler, text } from "../../../../fixed-width/fields.ts";
import { type DataOf, type FieldData, type Layout, layout } from "../../../../fixed-width/layout.ts";
import { list, one, sequence } from "../../../../fixed-width/structure.ts";
import { COLLECTION_CLASSES } from "../../shared/collection-classes.ts";
import type { KeptText } from "../../shared/kept-text.ts";
import { conditionFields, isFinalDisposition, pointerStart } from "../../shared/response-layouts.ts";
import { CENSUS_OVERRIDES, CENSUS_TITLES, PART_TYPES, PARTY_TYPES, SEVERITIES } from "./codes.ts";

const START = pointerStart(PART_TYPES);

/** An E0 record. Its type says how columns 26 to 80 are laid out. They echo the input, so a code there may be a wrong one. */
function pointer<const Fields extends readonly Field[]>(
  types: readonly string[],
  fields: Fields,
): Layout<FieldData<readonly [...typeof START, ...Fields]>> {
  const when = (record: string): boolean => types.includes(record.slice(3, 9));
  const title = `reference to ${types.map((type) => PART_TYPES[type]?.toLowerCase()).join(" or ")}`;
  return layout(`E0 ${types.join(", ")}`, title, [...START, ...fields] as const, { when });
}

const ECHOED = { open: true };
const HUNDREDTHS = { places: 2, spacePadded: true };

const ENTRY_IDENTITY = [
  text(26, 28, "filerCode", "AN"),
  filler(29, 29),
  text(30, 37, "entryNumber", "AN"),
  filler(38, 38),
  text(39, 50, "brokerReference", "X"),
] as const;

export const SUMMARY = pointer(
  ["SUMMRY"],
  [...ENTRY_IDENTITY, filler(51, 51), text(52, 54, "importSpecialistTeam", "AN"), filler(55, 80)],
);

const PARTS = [
  SUMMARY,
  pointer(
    ["CARMAN"],
    [decimal(26, 33, "quantity", { spacePadded: true }), filler(34, 34), text(35, 39, "unit", "X"), filler(40, 80)],
  ),
  pointer(
    ["BOLINB"],
    [text(26, 26, "componentType", "AN"), filler(27, 27), text(28, 39, "componentNumber", "AN"), filler(40, 80)],
  ),
  pointer(
    ["BNDDTL"],
    [
      text(26, 26, "bondType", "AN"),
      filler(27, 27),
      text(28, 28, "bondDesignation", "AN"),
      filler(29, 29),
      text(30, 32, "suretyCode", "AN"),
      filler(33, 80),
    ],
  ),
  pointer(
    ["CONREL"],
    [text(26, 28, "releaseFilerCode", "AN"), filler(29, 30), text(31, 38, "releaseEntryNumber", "AN"), filler(39, 80)],
  ),
  pointer(["MISDOC"], [text(26, 27, "documentCode", "AN"), filler(28, 80)]),
  pointer(
    ["HDRFEE", "LINFEE"],
    [
      coded(26, 28, "accountingClass", COLLECTION_CLASSES, ECHOED),
      filler(29, 29),
      decimal(30, 37, "amount", HUNDREDTHS),
      filler(38, 80),
    ],
  ),
  pointer(["PSCHRE", "PSCLRE"], [text(26, 28, "correctionReason", "AN"), filler(29, 80)]),
  pointer(["LINITM"], [text(26, 28, "lineItem", "X"), filler(29, 80)]),
  pointer(
    ["EIPINV"],
    [text(26, 40, "supplierId", "AN"), filler(41, 41), text(42, 58, "invoiceNumber", "X"), filler(59, 80)],
  ),
  pointer(
    ["INVLIN"],
    [text(26, 29, "firstInvoiceLine", "AN"), filler(30, 30), text(31, 34, "lastInvoiceLine", "AN"), filler(35, 80)],
  ),
  pointer(
    ["ARPART"],
    [
      coded(26, 26, "partyType", PARTY_TYPES, ECHOED),
      filler(27, 27),
      text(28, 42, "partyId", "X", { secret: true }),
      filler(43, 80),
    ],
  ),
  pointer(["TARIFF"], [text(26, 35, "htsNumber", "AN", { label: "HTS number" }), filler(36, 80)]),
  pointer(
    ["TARQTY"],
    [decimal(26, 37, "quantity", HUNDREDTHS), filler(38, 38), text(39, 41, "unit", "AN"), filler(42, 80)],
  ),
  pointer(
    ["LICNSE"],
    [text(26, 27, "licenseType", "AN"), filler(28, 28), text(29, 38, "licenseNumber", "X"), filler(39, 80)],
  ),
  pointer(["ADDCVD"], [text(26, 35, "caseNumber", "AN"), filler(36, 80)]),
  pointer(["IADDET"], [text(26, 27, "declarationType", "AN"), filler(28, 80)]),
  pointer(
    ["CENWRN"],
    [
      coded(26, 28, "censusWarning", CENSUS_TITLES, ECHOED),
      filler(29, 29),
      coded(30, 31, "censusOverride", CENSUS_OVERRIDES, ECHOED),
      filler(32, 80),
    ],
  ),
  pointer(["PSTLIN", "TOTALS"], [...ENTRY_IDENTITY, filler(51, 80)]),
  pointer(
    ["FEETOT"],
    [
      coded(26, 28, "accountingClass", COLLECTION_CLASSES, ECHOED),
      filler(29, 29),
      decimal(30, 40, "amount", HUNDREDTHS),
      filler(41, 80),
    ],
  ),
  layout("E0", "reference to PSCEXP, COMDES, an agency's record or any other part", [
    ...START,
    text(26, 80, "text", "X"),
  ]),
] as const;

const MESSAGE = conditionFields(SEVERITIES, CENSUS_TITLES);

export const CONDITION = layout("E1", "condition", MESSAGE, { when: (record) => !isFinalDisposition(record) });
export const DISPOSITION = layout("E1 final", "final disposition", MESSAGE, { when: isFinalDisposition });

export const RESPONSE = sequence(
  [
    one("entry", SUMMARY),
    list("parts", PARTS),
    list("conditions", CONDITION),
    one("disposition", DISPOSITION, { required: true }),
  ],
  { anyOrder: true },
);

export type Part = NonNullable<DataOf<typeof RESPONSE>["parts"]>[number];

export type Condition = DataOf<typeof CONDITION> & {
  /** The filer's id for the line that it is about. */
  lineItem?: string;
  /** The parts that lead to it, outermost first: a line, its tariff, that tariff's quantity. */
  about?: Part[];
};

export type Response = Omit<DataOf<typeof RESPONSE>, "conditions"> & Strays & { conditions?: Condition[] };
export type SummaryResponse = Response & Partial<KeptText>;
