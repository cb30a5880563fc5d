import type { Config, Role } from "../config/schema.ts";
import type { Stack } from "../store/stack.ts";

export interface User {
  /** As an item's history and owner give it: a listed email, or on someone's own machine their system user. */
  name: string;
  role: Role;
}

/** What a page is given. */
export interface Visit {
  stack: Stack;
  /** The one that the stack is running with now. */
  config: Config;
  now: Date;
  /** The zone that arrivals are shown in: the one that the daily digest keeps. */
  timeZone: string;
  /** The path's and the query's parameters, trimmed. A blank one is absent. */
  parameters: Readonly<Record<string, string | undefined>>;
  user: User;
  /** It runs on Lambda, for people who may have no terminal. */
  isHosted: boolean;
  /** Brings a local stack up to date with its configuration file. */
  reloadConfig?(): Promise<void>;
}

/** A row, page or place in a list. A mistyped one counts as not given. */
export function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}
