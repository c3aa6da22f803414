"use client";
import { useUrlStatus } from "hrefine/next";
import { KINDS, STATUSES } from "../routes";
import type { Order } from "./data";
import { ClearAll, ColumnFilter, DateRange, Search } from "./filters";
import { useOrderTable } from "./use-order-table";

const ARIA_SORT = { asc: "ascending", desc: "descending" } as const;

export function Grid({ rows }: { rows: Order[] }) {
  const table = useOrderTable(rows);
  const { isPending } = useUrlStatus();
  return (
    <>
      <search>
        <Search />
        <DateRange />
        <ClearAll />
      </search>
      <search>
        <ColumnFilter label="Kind" choices={KINDS} column={table.getColumn("kind")!} />
        <ColumnFilter label="Status" choices={STATUSES} column={table.getColumn("status")!} />
      </search>
      <div className="sheet">
        <table aria-label="Orders" aria-busy={isPending}>
          <thead>
            <tr>
              {table.getFlatHeaders().map((header) => {
                const { column } = header;
                const direction = column.getIsSorted();
                return (
                  <th key={header.id} aria-sort={direction ? ARIA_SORT[direction] : undefined}>
                    {column.getCanSort() ? (
                      <button value={column.id} onClick={column.getToggleSortingHandler()}>
                        <table.FlexRender header={header} />
                      </button>
                    ) : (
                      <table.FlexRender header={header} />
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <tr key={row.id}>
                {row.getAllCells().map((cell) => (
                  <td key={cell.id}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {!rows.length && <p>No orders here. Try another page or fewer filters.</p>}
      </div>
    </>
  );
}
