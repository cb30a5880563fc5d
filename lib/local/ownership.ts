/** One process holds a data folder and runs the emulators. Any other attaches to it, as a guest. */
import { once } from "node:events";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createConnection, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { type EmulatorAccess, LOOPBACK } from "./clients.ts";
import type { LocalResources } from "./provision.ts";

/** How to reach a running stack. Only the folder's owner can read it. */
export interface StackAddress {
  access: EmulatorAccess;
  resources: LocalResources;
  epoch: string;
  /** Its owner stays until it is stopped, as `serve` does. */
  isLasting: boolean;
}

const ADDRESS_FILE = "stack.json";
const SQLITE_BUSY = 5;

/** Gives the way to unlock, or undefined if another process has the folder. The system frees the lock if we die. */
export function lockFolder(dataDirectory: string): (() => void) | undefined {
  const lock = new DatabaseSync(join(dataDirectory, "stack.lock"));
  try {
    lock.exec("BEGIN EXCLUSIVE");
    return () => lock.close();
  } catch (error) {
    lock.close();
    if ((error as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw error;
  }
}

export interface Host {
  /** Takes no more guests. It waits for those present, unless told to drop them. */
  close(dropGuests: boolean): Promise<void>;
}

/** A guest holds a connection for as long as it needs the stack, so a killed guest is gone at once. */
export async function acceptGuests(
  dataDirectory: string,
  address: StackAddress,
  onWorkWanted: () => void,
): Promise<Host> {
  const guests = new Set<Socket>();
  const server = createServer((guest) => {
    guest.on("error", () => guest.destroy()).on("close", () => guests.delete(guest));
    guests.add(guest);
    guest.once("data", (greeting) => {
      const [key, wish] = greeting.toString().split(" ");
      if (key !== address.access.accessKeyId) return void guest.destroy();
      if (wish === "work") onWorkWanted();
      guest.write(address.epoch);
    });
  });
  await once(server.listen(0, LOOPBACK), "listening");
  const path = join(dataDirectory, ADDRESS_FILE);
  writeFileSync(`${path}.new`, JSON.stringify({ ...address, port: (server.address() as AddressInfo).port }), {
    mode: 0o600,
  });
  renameSync(`${path}.new`, path);
  return {
    async close(dropGuests): Promise<void> {
      removeStackAddress(dataDirectory);
      if (dropGuests) for (const guest of guests) guest.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export function removeStackAddress(dataDirectory: string): void {
  rmSync(join(dataDirectory, ADDRESS_FILE), { force: true });
}

export interface Attachment extends StackAddress {
  /** Resolves if the owner goes away. */
  ended: Promise<unknown>;
  leave(): void;
}

/** Undefined when the owner is starting, stopping or dead. */
export async function attach(dataDirectory: string, wantsWork: boolean): Promise<Attachment | undefined> {
  let address: StackAddress & { port: number };
  try {
    address = JSON.parse(readFileSync(join(dataDirectory, ADDRESS_FILE), "utf8"));
  } catch {
    return undefined;
  }
  const socket = createConnection(address.port, LOOPBACK).on("error", () => socket.destroy());
  const ended = new Promise((resolve) => socket.once("close", resolve));
  socket.write(`${address.access.accessKeyId} ${wantsWork ? "work" : "read"}`);
  const answer = await Promise.race([ended, new Promise((resolve) => socket.once("data", resolve))]);
  if (String(answer) === address.epoch) return { ...address, ended, leave: () => socket.destroy() };
  socket.destroy();
  return undefined;
}
