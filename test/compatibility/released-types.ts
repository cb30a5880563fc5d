/** Every type that has been released, used as a program might use it. `npm run typecheck` fails if one goes or narrows. */
import type * as Library from "../../lib/index.ts";
import type * as Cdk from "../../lib/infra/index.ts";

export type Released = [
  Library.Acknowledgement["kind" | "body"],
  Library.CheckOptions["name" | "time" | "guides"],
  Library.Coded["code"],
  Library.DataTypes["aes"]["XN" | "XT"],
  Library.DataTypes["pmmanage"]["V2"],
  Library.DataTypes["star"]["PR" | "FS"],
  Library.DataTypes["catair"]["CQ" | "C1" | "QP" | "QT" | "WP" | "WT" | "NS" | "UC"],
  Library.DataTypes["catair"]["CB" | "CX" | "DE" | "DX" | "EC" | "EZ" | "REJECT"],
  Library.DataTypes["x12"]["301" | "309" | "310" | "315" | "323" | "862" | "997" | "999" | "TA1"],
  Library.Document<{ own: 1 }>["type" | "status" | "line" | "findings" | "notices" | "data"],
  Library.DocumentContent<{ own: 1 }>["summary" | "references" | "data"],
  Library.DocumentCounts["accepted" | "rejected"],
  Library.DocumentStatus,
  Library.FileStatus,
  Library.Finding["severity" | "code" | "message"],
  Library.FormatId,
  Library.Harvest<string>["documents" | "acknowledgements"],
  Library.ItemChange["effect" | "subject" | "topic"],
  Library.Notice["level" | "code" | "message" | "details" | "advice" | "due" | "at" | "items"],
  Library.Place["line" | "column"],
  Library.Reading["source" | "options" | "survey" | "stamp" | "isControlNumberReused"],
  Library.ReadOptions["guides" | "formats" | "senderIds" | "severities" | "acknowledgements"],
  Library.Reference["kind" | "value"],
  Library.ReferenceKind,
  Library.Report["schemaVersion" | "file" | "format" | "status" | "documents" | "findings" | "acknowledgements"],
  Library.Severity,
  Library.Source["name" | "open"],
  Library.Stamp["controlNumber" | "time"],
  Library.StateChange["kind" | "state"],
  Library.Survey["file" | "format" | "status" | "documents" | "types" | "testDocuments" | "findingCounts"],
  Library.Survey["fileFindings" | "documentFindings" | "actionCount" | "actions" | "acknowledgementCount"],
  Library.Survey["needsReceipt" | "condemned"],
  // These three were exported as types only.
  typeof Library.FORMAT_IDS,
  typeof Library.REPORT_SCHEMA_VERSION,
  typeof Library.isAccepted,
  Cdk.ConfigInput["stackName" | "sftp" | "alerts" | "followUp" | "partners"],
  Cdk.HandlerName,
  Cdk.Tradedrop["buckets" | "queues" | "table" | "topics" | "functions" | "sftp" | "operatorPolicy"],
  Cdk.TradedropProps["config" | "removalPolicy" | "warmThroughput" | "logRetention" | "filterPolicyQuota"],
  Cdk.TradedropProps["handlerCode"],
];

export async function program(library: typeof Library, bytes: Uint8Array): Promise<(string | undefined)[]> {
  const options: Library.ReadOptions = { guides: ["deere-315"], formats: ["x12"], severities: { any: "warning" } };
  const stamp = { controlNumber: 1, time: new Date() };
  const seen: (string | undefined)[] = [];
  for await (const source of library.unpack(library.sourceFromBytes("file", bytes))) {
    const survey = await library.surveyFile(source, options);
    for await (const { documents } of library.readSurveyed({ source, options, survey, stamp })) {
      seen.push(...documents.map(({ summary }) => summary));
    }
  }
  for (const report of await library.check(bytes, { ...options, name: "file", time: new Date() })) {
    seen.push(...library.acceptedDocuments(report, "x12", "315").map(({ data }) => data.container));
  }
  return seen;
}

export const change: Library.ItemChange = { effect: "open", subject: String("bill:TDWK1"), topic: "hold" };
