import { extname } from "node:path";
import { passThrough } from "../support/workers.ts";

/** The S3 calls whose permission goes by another name. */
const S3_ACTIONS = {
  HeadObject: "GetObject",
  ListObjectsV2: "ListBucket",
  CreateMultipartUpload: "PutObject",
  UploadPart: "PutObject",
  CompleteMultipartUpload: "PutObject",
};

/** Works out what IAM would ask of each call made to the emulators, and holds that against a policy of the template. */
export class Permissions {
  #needed = new Map();
  #statements;
  #local;
  #deployed;

  /** `local` and `deployed` are the same stack's resources, in the emulators and in the template. */
  constructor({ Statement }, local, deployed) {
    this.#statements = Statement;
    this.#local = local;
    this.#deployed = deployed;
  }

  recording(around = passThrough) {
    return async (call, proceed) => {
      this.#need(...this.#permissionFor(call));
      try {
        return await around(call, proceed);
      } catch (error) {
        // Without this, S3 would have said "denied" in place of "missing".
        if (["NoSuchKey", "NotFound"].includes(error.name)) this.#need("s3:ListBucket", this.#arnOf(call.input.Bucket));
        throw error;
      }
    };
  }

  /** What was needed and not allowed, and each statement's actions that no call needed. */
  compare() {
    const needed = [...this.#needed.values()];
    const grants = this.#statements.flatMap(({ Sid, Action, Resource }) =>
      [Action].flat().map((action) => ({ name: `${Sid} ${action}`, action, resources: [Resource].flat() })),
    );
    const allows = (grant, { action, resource }) => grant.action === action && grant.resources.includes(resource);
    return {
      missing: needed.filter((need) => !grants.some((grant) => allows(grant, need))),
      unused: grants
        .filter((grant) => !needed.some((need) => allows(grant, need)))
        .map(({ name }) => name)
        .sort(),
    };
  }

  #need(action, resource) {
    this.#needed.set(`${action} ${resource}`, { action, resource });
  }

  #permissionFor({ service, action, input }) {
    if (service === "sns") return [`sns:${action}`, this.#referenceTo(input.TopicArn)];
    if (service === "sqs") return [`sqs:${action.replace(/Batch$/, "")}`, this.#arnOf(input.QueueUrl)];
    if (service === "dynamodb") {
      const table = this.#arnOf(input.TableName ?? Object.keys(input.RequestItems)[0]);
      return [`dynamodb:${action}`, input.IndexName ? `${table}/index/${input.IndexName}` : table];
    }
    const name = `s3:${S3_ACTIONS[action] ?? action}${input.VersionId ? "Version" : ""}`;
    if (input.Bucket === this.#local.configBucket && input.Key === this.#local.configKey)
      return [name, `arn:<AWS::Partition>:s3:::${this.#deployed.configBucket}/*${extname(this.#deployed.configKey)}`];
    return [name, `${this.#arnOf(input.Bucket)}${input.Key === undefined ? "" : "/*"}`];
  }

  #referenceTo(localName) {
    return this.#deployed[Object.keys(this.#local).find((part) => this.#local[part] === localName)];
  }

  #arnOf(localName) {
    return this.#referenceTo(localName).replace(/>$/, ".Arn>");
  }
}
