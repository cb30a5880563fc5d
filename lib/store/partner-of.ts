import type { Config, Partner } from "../config/schema.ts";
import { splitKey } from "./objects.ts";

/** Stands for the partner of a file outside every partner's folder. It is not a valid partner id. */
export const NO_PARTNER = "(none)";

/** The partner of the doctor's test files, which are processed like any other but never listed. No real id can be spelt so. */
export const DOCTOR = "_doctor";

const DOCTOR_SETTINGS: Partner = {
  id: DOCTOR,
  sshKeys: [],
  guides: [],
  acknowledgements: { functional: "997", interchange: "when-needed", receipts: true },
  severities: { "x12.set-unknown": "info" },
  alerts: [],
  expect: [],
};

/** Anything else in the doctor's folder is a stray, so that no real file can go unlisted by being put there. */
const TEST_FILE_KEY = new RegExp(`^${DOCTOR}/[\\da-f-]{36}(\\.notify)?\\.edi$`);

export function testFileKey(uuid: string, asksForAlert: boolean = false): string {
  return `${DOCTOR}/${uuid}${asksForAlert ? ".notify" : ""}.edi`;
}

export function asksForTestAlert(key: string): boolean {
  return TEST_FILE_KEY.exec(key)?.[1] !== undefined;
}

/** A file's partner is its folder, never its content. */
export function partnerOf(config: Config, key: string): Partner | undefined {
  if (TEST_FILE_KEY.test(key)) return DOCTOR_SETTINGS;
  const { folder } = splitKey(key);
  return config.partners.find(({ id }) => id === folder);
}
