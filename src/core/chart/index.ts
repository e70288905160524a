export type { Cell } from './table/columns.js';
export { TableError, type TableOptions } from './table/options.js';
export { readTable, type Row } from './table/read-table.js';
