import type { CodeEntry } from "../../report/code-entry.ts";
import type { Application, Readers } from "./application.ts";
import type { BatchRejectData } from "./envelope/reject.ts";

/** What is known of an application before it is loaded. */
export interface Declared<Data = unknown> extends Pick<Application, "title" | "direction"> {
  /** Never set: it only carries the type of a document's data to `DataTypes`. */
  data?: Data;
}

/** Declares one folder of `applications/`. Every CATAIR file loads every manifest, so a manifest imports only types. */
export interface Manifest<Applications = Record<string, Declared>> {
  /** Names its page of the field reference, `docs/fields/catair-<name>.md`. */
  name: string;
  title: string;
  /** By the id in the B record. */
  applications: Applications;
  load(): Promise<{ READERS: Readers<keyof Applications & string> }>;
  codes(): Promise<{ CODES: readonly CodeEntry[] }>;
}

/** Checks that `load` gives a reader for every id. */
export function manifest<Applications>(declared: Manifest<Applications>): Manifest<Applications> {
  return declared;
}

/** What a filer sends to CBP. */
export function input<Data>(title: string): Declared<Data> {
  return { title, direction: "input" };
}

/** CBP's answer to an input. When CBP rejects a whole batch, the reject comes under this id too. */
export function response<Data>(title: string): Declared<Data & Partial<BatchRejectData>> {
  return { title, direction: "output" };
}

/** What CBP sends unasked. */
export function notification<Data>(title: string): Declared<Data> {
  return { title, direction: "output" };
}

export async function loadApplications({ applications, load }: Manifest): Promise<Application[]> {
  const { READERS } = await load();
  return Object.entries(READERS).map(([id, reader]) => ({ id, ...(applications[id] as Declared), ...reader }));
}
