import { functionalUpdate, useTable } from "@tanstack/react-table";
import { useMemo } from "react";
import { columns, features } from "./columns";
import type { GridValues, Order } from "./data";
import { useGrid } from "./use-grid";

/** A table whose sorting and column filters live in the URL. The server has already sorted and filtered the rows. */
export function useOrderTable(rows: Order[]) {
  const [{ sort, dir, kind, status }, set] = useGrid();
  const sorting = useMemo(() => [{ id: sort, desc: dir === "desc" }], [sort, dir]);
  const columnFilters = useMemo(
    () => [
      { id: "kind", value: kind },
      { id: "status", value: status },
    ],
    [kind, status],
  );

  return useTable({
    features,
    columns,
    data: rows,
    getRowId: (order) => `${order.id}`,
    manualSorting: true,
    manualFiltering: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    state: { sorting, columnFilters },
    // The table types a column's id as any string, and a filter as unknown. `set` checks both against the route.
    onSortingChange(updater) {
      const [{ id, desc }] = functionalUpdate(updater, sorting);
      set({ sort: id as GridValues["sort"], dir: desc ? "desc" : "asc", page: null });
    },
    onColumnFiltersChange(updater) {
      const filters = functionalUpdate(updater, columnFilters).map(({ id, value }) => [id, value]);
      set({ kind: null, status: null, ...Object.fromEntries(filters), page: null });
    },
  });
}
