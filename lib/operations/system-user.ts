import { userInfo } from "node:os";

/** Who an item's history names for work done on someone's own machine. */
export function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return process.env.USER || "unknown";
  }
}
