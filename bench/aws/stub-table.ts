/** A value is as DynamoDB's API has it, or as its document client does. The stub reads only keys, and takes both. */
export type Row = Record<string, unknown>;

export interface Write {
  PutRequest?: { Item: Row };
}

export interface TableInput {
  Key?: Row;
  Item?: Row;
  RequestItems?: Record<string, Write[]>;
  ExpressionAttributeValues?: Row;
  ExclusiveStartKey?: Row;
}

/** What the handler reads back of its own writing: its record, its outbox, and the pages of its tracking step. */
const KEPT = /^(FILE|OUTBOX|TOUCHED)#/;
/** As many of the largest outbox rows as would fill one of DynamoDB's pages. */
const QUERY_PAGE = 100;

function text(value: unknown): string {
  return typeof value === "string" ? value : ((value as { S?: string } | undefined)?.S ?? "");
}

/** A table that forgets nearly all it is given, and in which every condition holds. */
export class StubTable {
  readonly #partitions = new Map<string, Map<string, Row>>();

  answer(operation: string, input: TableInput): object {
    const { Key = {}, Item, RequestItems = {}, ExpressionAttributeValues: values = {} } = input;
    const found = this.#partitions.get(text(Key.pk))?.get(text(Key.sk));
    switch (operation) {
      case "GetItem":
        return { Item: found };
      case "Query":
        return this.#query(values, text(input.ExclusiveStartKey?.sk));
      case "UpdateItem": {
        // On a new item, each value sets the attribute of its own name, and a counter starts from nothing.
        const attributes = Object.entries(values).map(([name, value]) => [name.slice(1), value]);
        return { Attributes: { ...found, ...Object.fromEntries(attributes), used: values[":count"] } };
      }
      case "BatchWriteItem":
        for (const { PutRequest } of Object.values(RequestItems).flat()) this.#keep(PutRequest?.Item);
        return {};
      default:
        this.#keep(Item);
        return {};
    }
  }

  #keep(row: Row = {}): void {
    const pk = text(row.pk);
    if (KEPT.test(pk)) this.#partitions.set(pk, (this.#partitions.get(pk) ?? new Map()).set(text(row.sk), row));
  }

  #query(values: Row, after: string): object {
    const rows = [...(this.#partitions.get(text(values[":partition"])) ?? [])]
      .filter(([sk]) => sk >= text(values[":from"]) && sk > after)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, row]) => row);
    const Items = rows.slice(0, QUERY_PAGE);
    const { pk, sk } = Items.at(-1) ?? {};
    return { Items, LastEvaluatedKey: rows.length > QUERY_PAGE ? { pk, sk } : undefined };
  }
}
