import { RemovalPolicy } from "aws-cdk-lib";
import { type Attribute, AttributeType, BillingMode, Table, TableEncryption } from "aws-cdk-lib/aws-dynamodb";
import type { Construct } from "constructs";
import { TABLE } from "../store/resources.ts";

export interface TableOptions {
  warmThroughput: boolean;
  removalPolicy: RemovalPolicy;
  /** The name of a table to use in place of a new one. */
  existing?: string;
}

function key(name: string): Attribute {
  return { name, type: AttributeType.STRING };
}

export function createTable(
  scope: Construct,
  id: string,
  { warmThroughput, removalPolicy, existing }: TableOptions,
): Table {
  if (existing !== undefined) {
    // A reference has all of a table's grants, names and metrics, and lacks only the methods that change its settings.
    const attributes = { tableName: existing, globalIndexes: Object.keys(TABLE.indexes) };
    return Table.fromTableAttributes(scope, id, attributes) as Table;
  }
  const table = new Table(scope, id, {
    partitionKey: key(TABLE.partitionKey),
    sortKey: key(TABLE.sortKey),
    timeToLiveAttribute: TABLE.timeToLive,
    billingMode: BillingMode.PAY_PER_REQUEST,
    warmThroughput: warmThroughput ? { writeUnitsPerSecond: TABLE.warmWriteUnits } : undefined,
    encryption: TableEncryption.AWS_MANAGED,
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    // Otherwise the follow-up function turns it on, once there is something to protect.
    deletionProtection: removalPolicy === RemovalPolicy.DESTROY ? false : undefined,
    removalPolicy,
  });
  for (const [indexName, { partitionKey, sortKey }] of Object.entries(TABLE.indexes)) {
    table.addGlobalSecondaryIndex({ indexName, partitionKey: key(partitionKey), sortKey: key(sortKey) });
  }
  return table;
}
