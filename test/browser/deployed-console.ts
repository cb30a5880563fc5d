import { spawn } from "node:child_process";
import { join } from "node:path";
import { afterAll } from "vitest";
import { RESOURCES_VARIABLE, SIGN_IN_VARIABLE } from "../../lib/store/resources.ts";
import { startGateway } from "../console/hosted/gateway.ts";
import { startIssuer } from "../console/hosted/issuer.ts";
import { startSite } from "../console/support.ts";
import { emulatorEnvironment } from "../infra/emulated.ts";
import { addTradedrop, newStack, synthesise } from "../infra/synth.ts";

/** What Lambda's runtime does: load the module once, and call its export for each event. */
const BOOTSTRAP = `
  const [file, name] = process.argv[1].split(".");
  const { [name]: handler } = await import("./" + file + ".mjs");
  process.on("message", async (event) => process.send([event.requestContext.requestId, await handler(event, {})]));`;

/** The console's function as the template declares it, run from its asset, far from any node_modules. */
export async function startDeployedConsole(users) {
  const scope = newStack();
  const issuerSettings = { url: "https://login.larkspur.example", clientId: "public" };
  addTradedrop(scope, { config: { console: { users, issuer: issuerSettings } }, optionalHandlerCode: undefined });
  const { Code, Handler, Environment } = synthesise(scope).one("Lambda::Function", "Console").Properties;

  const site = await startSite({ console: { users } });
  const waiting = new Map();
  const origin = await startGateway(
    (event) =>
      new Promise((resolve) => {
        waiting.set(event.requestContext.requestId, resolve);
        sandbox.send(event);
      }),
  );
  const issuer = await startIssuer(origin);
  const env = {
    ...Environment.Variables,
    ...emulatorEnvironment(site),
    [RESOURCES_VARIABLE]: JSON.stringify({ ...site.stack.resources, consoleUrl: origin }),
    [SIGN_IN_VARIABLE]: Environment.Variables[SIGN_IN_VARIABLE].replace(issuerSettings.url, issuer.url),
  };
  const sandbox = spawn(process.execPath, ["--input-type=module", "--eval", BOOTSTRAP, Handler], {
    cwd: join(scope.node.root.outdir, `asset.${Code.S3Key.replace(/\.zip$/, "")}`),
    env,
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  sandbox.on("message", ([requestId, result]) => waiting.get(requestId)(result));
  afterAll(() => void sandbox.kill());
  return { site, origin, issuer };
}
