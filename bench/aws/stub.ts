import { createReadStream, statSync } from "node:fs";
import { parseConfig } from "../../lib/config/load.ts";
import type { Resources } from "../../lib/store/resources.ts";
import type { Answer, Backend, Call } from "./gateway.ts";
import { StubTable } from "./stub-table.ts";

export const STUB_RESOURCES: Resources = {
  inboundBucket: "inbound",
  outboundBucket: "outbound",
  resultsBucket: "results",
  configBucket: "config",
  configKey: "config.json",
  table: "tradedrop",
  queueUrl: "files",
  deadLetterQueueUrl: "dead-letters",
  acknowledgementsTopic: "acknowledgements",
  alertsTopic: "alerts",
  eventsTopic: "events",
};

/**
 * AWS as an empty stack that answers at once, so that what is measured is the handler alone.
 * Every inbound object is the file at `path`.
 */
export function stubBackend(path: string): Backend {
  const table = new StubTable();
  return (call) => {
    if (call.service === "s3") return bucket(call, path);
    if (call.service === "sns") return { body: "<PublishResponse><PublishResult/></PublishResponse>" };
    return {
      body: JSON.stringify(
        call.service === "dynamodb" ? table.answer(call.operation, JSON.parse(call.body.toString())) : {},
      ),
    };
  };
}

function bucket({ method, path: url }: Call, path: string): Answer {
  if (url.startsWith(`/${STUB_RESOURCES.configBucket}/`)) return { body: JSON.stringify(parseConfig({})) };
  if (method === "GET")
    return { headers: { "content-length": `${statSync(path).size}` }, body: createReadStream(path) };
  return { headers: { etag: '"stub"' }, body: method === "POST" ? "<Result><UploadId>stub</UploadId></Result>" : "" };
}
