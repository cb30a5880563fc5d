import { setTimeout as sleep } from "node:timers/promises";
import type { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import {
  BatchGetCommand,
  BatchWriteCommand,
  type BatchWriteCommandInput,
  DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  QueryCommand,
  type QueryCommandOutput,
  UpdateCommand,
} from "@aws-sdk/lib-dynamodb";
import { TABLE } from "./resources.ts";

export const ITEM_SCHEMA_VERSION = 2;
export const BATCH_WRITE_SIZE = 25;
const BATCH_GET_SIZE = 100;
const BATCH_ATTEMPTS = 10;

export interface Key {
  pk: string;
  sk: string;
}

type Values = Record<string, unknown>;
type Writes = NonNullable<BatchWriteCommandInput["RequestItems"]>[string];

/** In every expression, `#name` stands for the attribute `name`, so reserved words need no thought. */
export interface Expression {
  update?: string;
  condition?: string;
  values?: Values;
}

export interface Query {
  index?: keyof typeof TABLE.indexes;
  partition: string;
  /** Inclusive bounds on the sort key. */
  from?: string;
  to?: string;
  descending?: boolean;
  /** How many items a call reads, before any filter. */
  pageSize?: number;
  filter?: Omit<Expression, "update">;
  /** Only these, such as `#outcome.#status`. Decoding whole items is most of what a long read costs us. */
  attributes?: readonly string[];
}

/** Sorts after any text in a key. */
export const LAST = "\uffff";

/** The one table: consistent reads, whole pagination, and a schema version on every item. */
export class Table {
  readonly #client: DynamoDBDocumentClient;
  readonly #name: string;

  constructor(client: DynamoDBClient, name: string) {
    this.#client = DynamoDBDocumentClient.from(client, { marshallOptions: { removeUndefinedValues: true } });
    this.#name = name;
  }

  async get<Item>({ pk, sk }: Key): Promise<Item | undefined> {
    const input = { TableName: this.#name, Key: { pk, sk }, ConsistentRead: true };
    const { Item } = await this.#client.send(new GetCommand(input));
    return Item && readable<Item>(Item);
  }

  async getAll<Item>(keys: readonly Key[]): Promise<Item[]> {
    const items: Item[] = [];
    for (let at = 0; at < keys.length; at += BATCH_GET_SIZE) {
      await untilProcessed<Values>(
        keys.slice(at, at + BATCH_GET_SIZE).map(({ pk, sk }) => ({ pk, sk })),
        async (Keys) => {
          const RequestItems = { [this.#name]: { Keys, ConsistentRead: true } };
          const { Responses, UnprocessedKeys } = await this.#client.send(new BatchGetCommand({ RequestItems }));
          for (const item of Responses?.[this.#name] ?? []) items.push(readable(item));
          return UnprocessedKeys?.[this.#name]?.Keys;
        },
      );
    }
    return items;
  }

  /** False when the condition does not hold. */
  async put<Item extends Key>(item: Item, expression: Expression = {}): Promise<boolean> {
    const input = { TableName: this.#name, Item: versioned(item), ...expressionInput(expression) };
    return (await unlessConditionFails(this.#client.send(new PutCommand(input)))) !== undefined;
  }

  /** `update` ends in a SET clause. Gives the item as it now is, or undefined when the condition does not hold. */
  async update<Item>({ pk, sk }: Key, { update, condition, values }: Expression): Promise<Item | undefined> {
    const expression = expressionInput({
      update: `${update}, #schemaVersion = if_not_exists(#schemaVersion, :schemaVersion)`,
      condition,
      values: { ...values, ":schemaVersion": ITEM_SCHEMA_VERSION },
    });
    const command = new UpdateCommand({
      TableName: this.#name,
      Key: { pk, sk },
      ReturnValues: "ALL_NEW",
      ...expression,
    });
    const item = (await unlessConditionFails(this.#client.send(command)))?.Attributes;
    return item && readable<Item>(item);
  }

  /** No two items may have the same key. */
  putAll(items: readonly Key[]): Promise<void> {
    return this.#write(items.map((item) => ({ PutRequest: { Item: versioned(item) } })));
  }

  deleteAll(keys: readonly Key[]): Promise<void> {
    return this.#write(keys.map(({ pk, sk }) => ({ DeleteRequest: { Key: { pk, sk } } })));
  }

  async *pages<Item>(query: Query): AsyncGenerator<Item[]> {
    for await (const { Items = [] } of this.#responses(query)) yield Items.map((item) => readable<Item>(item));
  }

  /** One call. `stoppedAt` is the key of the last item read, wanted by the filter or not, unless it read to the end. */
  async page<Item>(query: Query): Promise<{ items: Item[]; stoppedAt?: Values }> {
    for await (const { Items = [], LastEvaluatedKey } of this.#responses(query))
      return { items: Items.map((item) => readable<Item>(item)), stoppedAt: LastEvaluatedKey };
    return { items: [] };
  }

  /** With a `pageSize` it reads no further than that, and says whether it stopped short. */
  async count(query: Query): Promise<{ count: number; isMore: boolean }> {
    let count = 0;
    for await (const { Count = 0, LastEvaluatedKey } of this.#responses(query, "COUNT")) {
      count += Count;
      if (query.pageSize !== undefined) return { count, isMore: LastEvaluatedKey !== undefined };
    }
    return { count, isMore: false };
  }

  async *#responses(query: Query, Select?: "COUNT"): AsyncGenerator<QueryCommandOutput> {
    const { index, partition, from, to, descending, pageSize, filter } = query;
    const projection = query.attributes?.join(", ");
    const { partitionKey, sortKey } = index === undefined ? TABLE : TABLE.indexes[index];
    const isBounded = from !== undefined || to !== undefined;
    const [lowest, highest] = [from || " ", to ?? LAST];
    if (lowest > highest) return;
    let start: Values | undefined;
    do {
      const page = await this.#client.send(
        new QueryCommand({
          TableName: this.#name,
          IndexName: index,
          ConsistentRead: index === undefined,
          KeyConditionExpression: `${partitionKey} = :partition${isBounded ? ` AND ${sortKey} BETWEEN :from AND :to` : ""}`,
          FilterExpression: filter?.condition,
          ProjectionExpression: projection,
          ExpressionAttributeNames: namesIn(filter?.condition, projection),
          ExpressionAttributeValues: {
            ":partition": partition,
            ...(isBounded && { ":from": lowest, ":to": highest }),
            ...filter?.values,
          },
          Select,
          ScanIndexForward: !descending,
          // What a filter wants may be rare, so after the first call it reads as much as a call can.
          Limit: filter && start ? undefined : pageSize,
          ExclusiveStartKey: start,
        }),
      );
      yield page;
      start = page.LastEvaluatedKey;
    } while (start !== undefined);
  }

  async *query<Item>(query: Query): AsyncGenerator<Item> {
    for await (const page of this.pages<Item>(query)) yield* page;
  }

  async all<Item>(query: Query): Promise<Item[]> {
    const pages: Item[][] = [];
    for await (const page of this.pages<Item>(query)) pages.push(page);
    return pages.flat();
  }

  async #write(writes: Writes): Promise<void> {
    for (let at = 0; at < writes.length; at += BATCH_WRITE_SIZE) {
      await untilProcessed(writes.slice(at, at + BATCH_WRITE_SIZE), async (batch) => {
        const { UnprocessedItems } = await this.#client.send(
          new BatchWriteCommand({ RequestItems: { [this.#name]: batch } }),
        );
        return UnprocessedItems?.[this.#name];
      });
    }
  }
}

/** A batch call can succeed and still hand part of its work back. */
async function untilProcessed<Work>(work: Work[], send: (work: Work[]) => Promise<Work[] | undefined>): Promise<void> {
  let left = work;
  for (let attempt = 1; ; attempt++) {
    const sent = left.length;
    left = (await send(left)) ?? [];
    if (left.length === 0) return;
    // A table that is busy but still taking some is no fault, however long that goes on.
    if (left.length < sent) attempt = Math.min(attempt, 3);
    if (attempt === BATCH_ATTEMPTS)
      throw new Error(`DynamoDB left ${left.length} items unprocessed after ${attempt} attempts`);
    await sleep(2 ** attempt * 10 * (0.5 + Math.random()));
  }
}

async function unlessConditionFails<Result>(call: Promise<Result>): Promise<Result | undefined> {
  try {
    return await call;
  } catch (error) {
    if ((error as Error).name === "ConditionalCheckFailedException") return undefined;
    throw error;
  }
}

interface ExpressionInput {
  UpdateExpression?: string;
  ConditionExpression?: string;
  ExpressionAttributeNames?: Record<string, string>;
  ExpressionAttributeValues?: Values;
}

function namesIn(...expressions: (string | undefined)[]): Record<string, string> | undefined {
  const names = expressions.join(" ").match(/#\w+/g);
  return names ? Object.fromEntries(names.map((name) => [name, name.slice(1)])) : undefined;
}

function expressionInput({ update, condition, values }: Expression): ExpressionInput {
  return {
    ...(update && { UpdateExpression: update }),
    ConditionExpression: condition,
    ExpressionAttributeNames: namesIn(update, condition),
    ExpressionAttributeValues: values,
  };
}

function versioned(item: Key): Values {
  return { ...item, schemaVersion: ITEM_SCHEMA_VERSION };
}

function readable<Item>(item: Values): Item {
  if (Number(item.schemaVersion) > ITEM_SCHEMA_VERSION) {
    throw new Error(`This data was stored by a newer tradedrop (schema ${item.schemaVersion}). Upgrade to read it.`);
  }
  return item as Item;
}
