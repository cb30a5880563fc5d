import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { parseConfig } from "../../lib/config/load.ts";
import type { Config } from "../../lib/config/schema.ts";
import type { Dice } from "../inputs/dice.ts";

export const SOAK_CONFIG: Config = parseConfig({ alerts: [{ webhook: "soak" }] });

/** Starts a webhook's receiver that refuses one call in ten. Gives the file that each alert it took was about, by the alert's id. */
export async function startReceiver(dice: Dice): Promise<ReadonlyMap<string, string | undefined>> {
  const taken = new Map<string, string | undefined>();
  const server = createServer(async (request, response) => {
    // A kill can cut a request short.
    const body = (await json(request).catch(() => undefined)) as
      | { type: string; data: { id: string; fileId?: string } }
      | undefined;
    if (body === undefined || dice.chance(0.1)) return void response.writeHead(503).end();
    taken.set(body.data.id, body.type === "alert.file" ? body.data.fileId : undefined);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  process.env.TRADEDROP_WEBHOOK_SOAK = JSON.stringify({
    url,
    secret: `whsec_${Buffer.alloc(32, 1).toString("base64")}`,
  });
  return taken;
}
