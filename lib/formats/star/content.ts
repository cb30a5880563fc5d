import type { Strays } from "../../fixed-width/assembler.ts";
import type { DataOf } from "../../fixed-width/layout.ts";
import { references } from "../../report/reference.ts";
import type { DocumentContent } from "../../report/report.ts";
import { plural } from "../../report/text.ts";
import { dateTime } from "../../values/dates.ts";
import { exactAmount } from "./fields.ts";
import type { FS_DETAIL, FS_HEADER, PR_HEADER, PR_IDENT, PR_LINEITEM } from "./layouts.ts";

export type Identification = DataOf<typeof PR_IDENT>;
export type ReturnedPart = DataOf<typeof PR_LINEITEM>;

/** `value` is as it was written. `amount` is there too when that is a number. */
export type Account = DataOf<typeof FS_DETAIL> & { amount?: string };

/** What a document needs from the IDENT record to stand alone. */
type Dealer = Pick<Identification, "dealerNumber" | "storeNumber" | "areaNumber" | "dealerCountry" | "transactionType">;

export type PartsReturnData = Dealer & DataOf<typeof PR_HEADER> & Strays & { lineItems: ReturnedPart[] };
export type FinancialStatementData = Dealer & DataOf<typeof FS_HEADER> & Strays & { accounts: Account[] };

export function partsReturn(
  identification: Identification,
  header: DataOf<typeof PR_HEADER> & Strays,
  lineItems: ReturnedPart[],
): DocumentContent<PartsReturnData> {
  const name = header.returnNumber ? `Parts return ${header.returnNumber}` : "Parts return";
  return {
    summary: `${name}${fromDealer(identification)}, ${plural(lineItems.length, "line item")}`,
    occurredAt: dateTime(identification.createDate, identification.createTime),
    envelope: envelopeOf(identification),
    data: { ...dealerOf(identification), ...header, lineItems },
    references: references([
      ["account", identification.dealerNumber],
      ["order", header.returnNumber],
      ...lineItems.flatMap((item) => [
        ["part", item.partNumber] as const,
        ["order", item.originalOrderNumber] as const,
      ]),
    ]),
  };
}

export function financialStatement(
  identification: Identification,
  header: DataOf<typeof FS_HEADER> & Strays,
  details: DataOf<typeof FS_DETAIL>[],
): DocumentContent<FinancialStatementData> {
  const { statementPeriod, accountingTerm } = header;
  const name = ["Financial statement", statementPeriod, accountingTerm].filter(Boolean).join(" ");
  const accounts = details.map((detail) => {
    const amount = exactAmount(detail.value ?? "");
    return amount === undefined ? detail : { ...detail, amount };
  });
  return {
    summary: `${name}${fromDealer(identification)}, ${plural(accounts.length, "account")}`,
    occurredAt: statementPeriod ?? dateTime(identification.createDate, identification.createTime),
    envelope: envelopeOf(identification),
    data: { ...dealerOf(identification), ...header, accounts },
    references: references([["account", identification.dealerNumber]]),
  };
}

function dealerOf({ dealerNumber, storeNumber, areaNumber, dealerCountry, transactionType }: Identification): Dealer {
  return { dealerNumber, storeNumber, areaNumber, dealerCountry, transactionType };
}

function envelopeOf({ unreadable, undocumented, ...fields }: Identification): Record<string, string | undefined> {
  return fields;
}

function fromDealer({ dealerNumber }: Identification): string {
  return dealerNumber ? ` from dealer ${dealerNumber}` : "";
}
