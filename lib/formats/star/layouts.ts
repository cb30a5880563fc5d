import type { Field } from "../../fixed-width/fields.ts";
import { type FieldData, type Layout, layout } from "../../fixed-width/layout.ts";
import { amount, count, date, text, time } from "./fields.ts";

const required = true;
const RECORD_ID = /^\s*([A-Z.]+)\s*:/;

/** A record is its id, a colon, and values between commas. Its `width` is how many values it has. */
function record<const Fields extends readonly Field[]>(
  name: string,
  title: string,
  fields: Fields,
  spellings: readonly string[] = [name],
): Layout<FieldData<Fields>> {
  const when = (line: string): boolean => spellings.includes(RECORD_ID.exec(line)?.[1] ?? "");
  return layout(name, title, fields, { width: fields.length, when });
}

const IDENTIFICATION = [
  text(1, "creatorNameCode", { required }),
  text(2, "creatorSoftwareCode", { required }),
  text(3, "interfaceVersion", { required }),
  date(4, "createDate", "YYYYMMDD", { required }),
  time(5, "createTime", { required }),
  text(6, "dealerNumber", { required }),
  text(7, "storeNumber"),
  text(8, "areaNumber"),
  text(9, "destinationNameCode", { required }),
  text(10, "destinationSoftware"),
  text(11, "transactionType"),
  text(12, "dealerCountry"),
  text(13, "referenceId"),
  text(14, "senderPartyId"),
  text(15, "senderLocationId"),
  text(16, "senderServiceId"),
  text(17, "destinationPartyId"),
  text(18, "destinationLocationId"),
  text(19, "destinationServiceId"),
  text(20, "implementationVersion"),
] as const;

const TRAILER = [count(1, "numberOfRecords", { about: "Every record between the IDENT and this one" })] as const;

export const PR_IDENT = record("PR.IDENT", "identification", IDENTIFICATION);

export const PR_HEADER = record("PR.HEADER", "parts return header", [
  text(1, "returnNumber"),
  text(2, "authorizationNumber"),
  text(3, "dealerComments"),
  text(4, "returnType"),
]);

export const PR_LINEITEM = record("PR.LINEITEM", "returned part", [
  text(1, "partNumber"),
  count(2, "quantity"),
  text(3, "binLocation"),
  text(4, "partType", { about: "Whether the part is named by part number or by the manufacturer's code" }),
  amount(5, "unitCost"),
  count(6, "unitPack", { about: "How many items are sold as one unit" }),
  text(7, "partCode", { about: "Inactive: must be left empty" }),
  text(8, "partClass"),
  text(9, "notes"),
  text(10, "reasonCode"),
  text(11, "originalOrderNumber"),
  text(12, "originalLineItemNumber"),
  text(13, "shipWarehouse"),
  date(14, "originalShipDate", "YYYYMMDD"),
  text(15, "originalOrderType"),
  date(16, "inventoryRemovalDate", "YYYYMMDD"),
]);

export const PR_TRAILER = record("PR.TRAILER", "trailer", TRAILER);

export const FS_IDENT = record("FS.IDENT", "identification", IDENTIFICATION);

export const FS_HEADER = record("FS.HEADER", "financial statement header", [
  date(1, "statementPeriod", "YYYYMM"),
  text(2, "accountingTerm"),
  count(3, "numberOfRecords", { about: "The detail records of this statement" }),
]);

export const FS_DETAIL = record("FS.DETAIL", "account", [
  text(1, "account", { label: "account identifier" }),
  text(2, "value", { label: "account value", about: "An amount, a number of units or a text" }),
]);

export const FS_TRAILER = record("FS.TRAILER", "trailer", TRAILER, ["FS.TRAILER", "FS.TRAILING"]);

/** The records of one kind of file. */
export const KINDS = {
  PR: { ident: PR_IDENT, header: PR_HEADER, detail: PR_LINEITEM, trailer: PR_TRAILER },
  FS: { ident: FS_IDENT, header: FS_HEADER, detail: FS_DETAIL, trailer: FS_TRAILER },
} as const;

export type Kind = keyof typeof KINDS;

export const LAYOUTS: readonly Layout[] = Object.values(KINDS).flatMap((kind) => Object.values(kind));
