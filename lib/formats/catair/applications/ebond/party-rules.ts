import type { Submission } from "../../../../fixed-width/rules.ts";
import { sum } from "../../../../values/decimal.ts";
import type { Block } from "../../application.ts";
import { dollars } from "../../shared/wording.ts";
import type { FindingCode } from "./explain.ts";
import type { Bond } from "./layouts.ts";

type Party = NonNullable<Bond["principal"]>;
type User = NonNullable<Bond["users"]>[number];
type Underwriter = NonNullable<Bond["reinsurer"]>;

/** A Social Security number has been masked by the time it is checked. */
const ID_FORMATS: Readonly<Record<string, readonly [RegExp, string]>> = {
  EI: [/^\d\d-\d{7}(?:[A-Z\d]{2})?$/, "an IRS number as NN-NNNNNNNXX"],
  ANI: [/^\d{6}-\d{5}$/, "a CBP-assigned number as YYDDPP-NNNNN"],
  34: [/^\*{3}-\*\*-\d{4}$/, "a Social Security number as NNN-NN-NNNN"],
};
const AGENT_ID = /^[A-Z\d*]{3}-[A-Z\d*]{2}-[A-Z\d]{4}$/;
const NAME_COMES_FROM_CBP = "because CBP fills the name in";

/** Records 30, 35 and 36. */
export function checkParties(bond: Bond, submission: Submission<FindingCode>): void {
  const seen = new Map<string, string>();
  const check = (party: Party, role: string, invalid: string, repeats: Readonly<Record<string, string>>): void => {
    checkParty(party, submission, invalid);
    if (party.idNumber === undefined) return;
    const earlier = seen.get(party.idNumber);
    if (earlier === undefined) {
      seen.set(party.idNumber, role);
      return;
    }
    // Two masked numbers that look alike may differ in the digits we cannot see.
    const rules = party.idNumber.startsWith("*") ? submission.warnings : submission.errors;
    rules.field(party, "idNumber", "ebond.repeated-party", `a party not already named as ${earlier}`, repeats[earlier]);
  };
  if (bond.principal) check(bond.principal, "principal", "S33", {});
  for (const party of bond.coPrincipals ?? [])
    check(party, "co-principal", "S39", { principal: "S58", "co-principal": "S42" });
  for (const user of bond.users ?? []) {
    check(user, "user", "S45", { principal: "S59", "co-principal": "S60", user: "S48" });
    if (bond.designation?.meaning !== undefined) checkUserRider(user, bond.designation.code === "R", submission);
  }
}

function checkParty(party: Party, { errors }: Submission<FindingCode>, cbpCode: string): void {
  errors.forbid(party, "name", NAME_COMES_FROM_CBP, "S36");
  const format = party.idType?.meaning === undefined ? undefined : ID_FORMATS[party.idType.code];
  if (format !== undefined && party.idNumber !== undefined && !format[0].test(party.idNumber)) {
    errors.field(party, "idNumber", "ebond.bad-id", format[1], cbpCode);
  }
}

function checkUserRider(user: User, isRider: boolean, { errors }: Submission<FindingCode>): void {
  if (!isRider) {
    for (const key of ["riderAction", "addDate", "deleteDate"] as const)
      errors.forbid(user, key, "except on a rider", "S77");
    return;
  }
  errors.require(user, "riderAction", "on a rider", "S86");
  if (user.riderAction?.code === "A") {
    errors.require(user, "addDate", "to add a user", "S91");
    errors.forbid(user, "deleteDate", "to add a user", "S90");
  } else if (user.riderAction?.code === "D") {
    errors.require(user, "deleteDate", "to delete a user", "S92");
    errors.forbid(user, "addDate", "to delete a user", "S90");
  }
}

/** Record 12. A party is a port, a filer code and perhaps an office. */
export function checkNotifyParties(
  { notifyParties }: Bond,
  { errors, warnings }: Submission<FindingCode>,
  block: Block,
): void {
  if (notifyParties === undefined) return;
  const seen = new Set<string>();
  for (const key of ["firstParty", "secondParty", "thirdParty", "fourthParty"] as const) {
    const party = notifyParties[key];
    if (party === undefined) continue;
    if (!/^\d{4}[A-Z\d]{3}(?:[A-Z\d]{2})?$/.test(party)) {
      // The specification keeps carrier and FIRMS codes for future use.
      const rules = /^[A-Z][A-Z\d]{1,3}$/.test(party) ? warnings : errors;
      rules.field(notifyParties, key, "ebond.bad-id", "a port, a filer code and any office code, as NNNNXXXNN", "S63");
    } else if (seen.has(party)) {
      errors.field(notifyParties, key, "ebond.repeated-party", "a party not already named", "S63");
    } else if (party === `${block.portCode}${block.filerCode}`) {
      errors.field(notifyParties, key, "ebond.repeated-party", "a party other than the bond's filer", "S63");
    }
    seen.add(party);
  }
}

/** Records 40, 45 and 46. */
export function checkSureties(bond: Bond, submission: Submission<FindingCode>): void {
  const { errors } = submission;
  const { surety, coSureties = [], reinsurer } = bond;
  const seen = new Set<string>();
  const check = (company: Underwriter, repeatsSurety?: string): void => {
    checkUnderwriter(company, submission);
    if (company.suretyCode === undefined) return;
    if (seen.has(company.suretyCode)) {
      const cbpCode = company.suretyCode === surety?.suretyCode ? repeatsSurety : "S55";
      errors.field(company, "suretyCode", "ebond.repeated-party", "a surety not already on this bond", cbpCode);
    }
    seen.add(company.suretyCode);
  };
  if (surety) check(surety);
  for (const coSurety of coSureties) check(coSurety, "S61");
  if (reinsurer) check(reinsurer, "SR3");
  if (reinsurer && coSureties.length > 0) {
    errors.record(reinsurer, "record.not-allowed", "expected co-sureties (45) or a re-insurer (46), found both", "SR2");
  }
  checkShares(bond, submission);
}

function checkUnderwriter(company: Underwriter, { errors }: Submission<FindingCode>): void {
  errors.forbid(company, "name", NAME_COMES_FROM_CBP, "S36");
  if (company.suretyCode !== undefined && company.suretyCode.length < 3) {
    errors.field(company, "suretyCode", "ebond.bad-id", "three digits", "S50");
  }
  if (company.agentId !== undefined && !AGENT_ID.test(company.agentId)) {
    errors.field(company, "agentId", "ebond.bad-id", "an agent's id as XXX-XX-XXXX", "S52");
  }
}

function checkShares(bond: Bond, { errors, warnings }: Submission<FindingCode>): void {
  const { surety, coSureties = [], bondAmount } = bond;
  if (surety === undefined) return;
  if (coSureties.length > 0) errors.require(surety, "liability", "when there is a co-surety", "S56");
  const companies = [surety, ...coSureties];
  for (const company of companies) {
    if (company.liability === "0") errors.field(company, "liability", "ebond.zero-amount", "more than zero", "S76");
  }
  const shares = companies.map(({ liability }) => liability);
  if (bondAmount === undefined || shares.includes(undefined) || sum(shares) === bondAmount) return;
  // A re-insurer states no share, so the surety's may fall short by design.
  const rules = bond.reinsurer === undefined ? errors : warnings;
  rules.field(
    bond,
    "bondAmount",
    "ebond.shares-differ",
    `the sum of the sureties' shares, ${dollars(sum(shares))}`,
    "S73",
  );
}
