import { DescribeTableCommand, UpdateTableCommand } from "@aws-sdk/client-dynamodb";
import type { Context } from "../../runtime/runtime.ts";
import { listFiles } from "../../store/files.ts";

/**
 * Turns on deletion protection once the table holds a file. The template cannot: CloudFormation would then be
 * unable to remove the empty table of a first deploy that failed.
 */
export async function protectTable({ stack }: Context): Promise<void> {
  const { table: TableName, protectsTable } = stack.resources;
  if (!protectsTable) return;
  const { Table } = await stack.dynamodb.send(new DescribeTableCommand({ TableName }));
  if (Table?.DeletionProtectionEnabled || (await listFiles(stack).next()).done) return;
  await stack.dynamodb.send(new UpdateTableCommand({ TableName, DeletionProtectionEnabled: true }));
}
