import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** The built command, which is what users run, and starts much sooner than its source. */
export const COMMAND = `${ROOT}dist/bin/tradedrop.js`;

export function startCommand(args, options = {}) {
  return spawn(process.execPath, [COMMAND, ...args], options);
}

/** Runs the command as a user would, in a process of its own. */
export async function tradedrop(args, options = {}) {
  const child = startCommand(args, options);
  child.stdin.end(options.input);
  const [out, err, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "close"),
  ]);
  const stdout = Buffer.concat(out).toString();
  const lines = () =>
    stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr: Buffer.concat(err).toString(), lines };
}
