import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App, Stack } from "aws-cdk-lib";
import { Code } from "aws-cdk-lib/aws-lambda";
import { AwsSolutionsChecks } from "cdk-nag";
import { Tradedrop, type TradedropProps } from "../../lib/infra/index.ts";

// biome-ignore lint/suspicious/noExplicitAny: a template is untyped JSON, and the assertions are what check its shape.
export type Json = any;

export const newFolder = () => mkdtempSync(join(tmpdir(), "synth-"));

/** A stack in a bare app: no feature flags, as the construct may meet in anyone's. */
export function newStack(context = {}) {
  return new Stack(new App({ outdir: newFolder(), context }), "Drop");
}

export function addTradedrop(scope: Stack, props: TradedropProps, id = "Tradedrop") {
  const inline = (name) => Code.fromInline(`// ${name}`);
  return new Tradedrop(scope, id, { handlerCode: inline, optionalHandlerCode: inline, ...props });
}

/** Synthesises the stack's app. This takes seconds, so tests share the result. */
export function synthesise(stack: Stack) {
  const app = stack.node.root as App;
  const { directory } = app.synth();
  const read = (name: string) => readFileSync(join(directory, name), "utf8");
  const texts = readdirSync(directory)
    .filter((name) => name.endsWith(".template.json"))
    .map((name) => ({ name, text: read(name) }));
  const templates = texts.map(({ name, text }) => ({ name, bytes: Buffer.byteLength(text), ...JSON.parse(text) }));
  const resources: Json[] = templates.flatMap(({ name, Resources }) =>
    Object.entries<Json>(Resources).map(([id, resource]) => ({ id, template: name, ...flatten(resource) })),
  );
  const all = (type: string) => resources.filter(({ Type }) => Type === `AWS::${type}`);
  return {
    read,
    templates,
    resources,
    all,
    outputs: flatten(templates.find(({ name }) => name === stack.templateFile).Outputs),
    /** The only resource of a type whose logical id holds `part`. */
    one(type: string, part = "") {
      const found = all(type).filter(({ id }) => id.includes(part));
      if (found.length !== 1) throw new Error(`${found.length} resources of type ${type} match "${part}"`);
      return found[0];
    },
    nagViolations: () => new AwsSolutionsChecks().validateScope(app).violations,
  };
}

export function synthesiseWith(props: TradedropProps, context = {}) {
  const stack = newStack(context);
  addTradedrop(stack, props);
  return synthesise(stack);
}

/** Turns intrinsic functions into text: a reference to `TradedropTableAAE1085F`'s ARN becomes `<Table.Arn>`. */
export function flatten(value: Json): Json {
  if (Array.isArray(value)) return value.map(flatten);
  if (typeof value !== "object" || value === null) return value;
  if (value.Ref) return `<${shortName(value.Ref)}>`;
  if (value["Fn::GetAtt"]) return `<${shortName(value["Fn::GetAtt"][0])}.${value["Fn::GetAtt"][1]}>`;
  if (value["Fn::Join"]) return flatten(value["Fn::Join"][1]).join(value["Fn::Join"][0]);
  if (value["Fn::Sub"]) return value["Fn::Sub"].replaceAll("${", "<").replaceAll("}", ">");
  if (value["Fn::Select"]) {
    const [index, { "Fn::Split": split }] = value["Fn::Select"];
    return `${flatten(split[1])}[${split[0]}${index}]`;
  }
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, flatten(inner)]));
}

/** Drops the prefix and hash, and names a nested stack's parameter after what it carries. */
function shortName(logicalId: string) {
  return logicalId
    .replace(/^referenceto(Drop)?/, "")
    .replace(/^Tradedrop/, "")
    .replace(/[0-9A-F]{8}(Ref)?$/, "")
    .replace(/[0-9A-F]{8}(Arn|ServerId)$/, ".$1");
}

/** A policy as `{resource: [actions]}`. */
export function allowed({ Statement }: Json) {
  const byResource: Record<string, string[]> = {};
  for (const { Effect, Action, Resource } of Statement) {
    if (Effect !== "Allow") continue;
    for (const arn of [Resource].flat()) byResource[arn] = [byResource[arn] ?? [], Action].flat().sort();
  }
  return byResource;
}

/** A line that the schema takes for a public key, as long as a 4,096-bit RSA key by default. */
export function sshKey(seed: string, characters = 716) {
  return `ssh-rsa ${Buffer.from(seed).toString("hex").padEnd(characters, "A")}`;
}
