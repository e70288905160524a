export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const DECIMALS = ['point', 'comma'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];
export type Decimal = (typeof DECIMALS)[number];

/** Each settles something that is otherwise found out from the file. */
export interface TableOptions {
  /** The character between cells, or `tab`. */
  delimiter?: string;
  /** The decimal mark. */
  decimal?: Decimal;
  /** How to read a date such as 03/04/2024. */
  dateOrder?: DateOrder;
  /** The encoding of bytes that have no byte-order mark, such as `shift_jis`. */
  encoding?: string;
  /** Columns to keep as text, whatever they look like. */
  textColumns?: readonly string[];
}

/** A table that cannot be read, or can be read in two ways. The message says how to fix it. */
export class TableError extends Error {
  override name = 'TableError';
}

/** Characters or bytes in one table. */
export const MAX_TABLE_SIZE = 50_000_000;
/** Rows times columns. */
export const MAX_CELLS = 10_000_000;
