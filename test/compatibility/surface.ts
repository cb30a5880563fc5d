/** Looks at a build from outside. The recorder uses it on a release, and the tests on today's code. */
import { Command } from "commander";

/** Runs a command with --json in this process, which is far quicker than starting one, and gives the lines it printed. */
export async function printedBy({ defineCommands }, args: string[]) {
  const program = new Command().exitOverride();
  defineCommands(program);
  const { write } = process.stdout;
  let text = "";
  process.stdout.write = (data, done) => {
    text += data;
    done();
    return true;
  };
  try {
    await program.parseAsync([...args, "--json"], { from: "user" });
  } finally {
    process.stdout.write = write;
    process.exitCode = undefined;
  }
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Each command's flags, with the choices of those that have any, and how many arguments it needs and allows. */
export function commandsOf({ defineCommands }) {
  const program = new Command();
  defineCommands(program);
  const takes = ({ required, argChoices }) => argChoices ?? (required ? "value" : "switch");
  const describe = ({ registeredArguments: all, options }) => ({
    needs: all.filter(({ required }) => required).length,
    allows: all.some(({ variadic }) => variadic) ? 99 : all.length,
    flags: Object.fromEntries(options.map((option) => [option.long, takes(option)])),
  });
  return Object.fromEntries(program.commands.map((command) => [command.name(), describe(command)]));
}

export function exportsOf(entryPoint) {
  return Object.fromEntries(Object.entries(entryPoint).map(([name, value]) => [name, typeof value]));
}

/** It turns on everything that makes a stateful resource. */
export const DEPLOYED_CONFIG = {
  sftp: true,
  alerts: [{ email: "team@larkspur.example" }],
  partners: [
    { id: "carrier", sshKeys: [`ssh-rsa ${"A".repeat(716)}`], alerts: [{ email: "edi@carrier.example" }] },
    { id: "dealer", s3Principal: "arn:aws:iam::111122223333:role/uploader" },
  ],
};

/** CloudFormation replaces a resource whose logical id changes. These would lose data, an address or a confirmation. */
const STATEFUL =
  /::(S3::Bucket|DynamoDB::\w*Table|SQS::Queue|SNS::(Topic|Subscription)|KMS::Key|Logs::LogGroup|Transfer::\w+|CloudFormation::Stack)$/;

export function statefulResourcesOf(templates) {
  const resources = templates.flatMap(({ Resources }) => Object.entries(Resources));
  return Object.fromEntries(resources.map(([id, { Type }]) => [id, Type]).filter(([, type]) => STATEFUL.test(type)));
}
