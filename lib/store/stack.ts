import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { S3Client } from "@aws-sdk/client-s3";
import { SNSClient } from "@aws-sdk/client-sns";
import { SQSClient } from "@aws-sdk/client-sqs";
import type { Resources } from "./resources.ts";
import { Table } from "./table.ts";

export interface Clients {
  s3: S3Client;
  dynamodb: DynamoDBClient;
  sns: SNSClient;
  sqs: SQSClient;
}

/** A connection to one stack. Nothing that holds one can tell whether it is local or deployed. */
export interface Stack extends Clients {
  resources: Resources;
  table: Table;
}

interface Timeouts {
  requestTimeout: number;
  socketTimeout: number;
  throwOnRequestTimeout: true;
}

/**
 * By default the SDK waits for ever, so one dead connection would cost a whole invocation and its late retry.
 * The request's timeout ends when the headers arrive, and only the socket's ends a body that stalls.
 */
export function answerWithin(seconds: number, stallSeconds: number = seconds): Timeouts {
  return { requestTimeout: seconds * 1000, socketTimeout: stallSeconds * 1000, throwOnRequestTimeout: true };
}

/** Clients for a deployed stack, with the region and credentials that the environment gives. */
export function awsClients(stallSeconds: number = 60): Clients {
  return {
    s3: new S3Client({ requestHandler: answerWithin(120, stallSeconds) }),
    // A large file meets throttling while the table scales, and should wait it out.
    dynamodb: new DynamoDBClient({ requestHandler: answerWithin(30), maxAttempts: 8 }),
    sns: new SNSClient({ requestHandler: answerWithin(30) }),
    sqs: new SQSClient({ requestHandler: answerWithin(30), useQueueUrlAsEndpoint: false }),
  };
}

export function connect(resources: Resources, clients: Clients): Stack {
  return { ...clients, resources, table: new Table(clients.dynamodb, resources.table) };
}

export function disconnect({ s3, dynamodb, sns, sqs }: Clients): void {
  for (const client of [s3, dynamodb, sns, sqs]) client.destroy();
}
