import {
  columnFilteringFeature,
  createColumnHelper,
  filterFn_arrHas,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import Link from "next/link";
import { euros } from "../price";
import { orderGrid } from "../routes";
import type { Order } from "./data";
import { useGrid } from "./use-grid";

export const features = tableFeatures({ rowSortingFeature, columnFilteringFeature });

const day = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });
export const formatDay = (placed: string) => day.format(new Date(placed));

/** A real link, so an order also opens in a new tab, over the same rows. */
function OrderLink({ id }: { id: number }) {
  const [values] = useGrid();
  return (
    <Link href={orderGrid.href({ ...values, order: id })} scroll={false} prefetch={false}>
      #{id}
    </Link>
  );
}

const helper = createColumnHelper<typeof features, Order>();

export const columns = helper.columns([
  helper.accessor("id", { header: "Order", enableSorting: false, cell: (cell) => <OrderLink id={cell.getValue()} /> }),
  helper.accessor("placed", { header: "Placed", sortDescFirst: true, cell: (cell) => formatDay(cell.getValue()) }),
  helper.accessor("tea", { header: "Tea", sortDescFirst: false }),
  helper.accessor("kind", { header: "Kind", enableSorting: false, filterFn: filterFn_arrHas }),
  helper.accessor("city", { header: "Ships to", sortDescFirst: false }),
  helper.accessor("status", {
    header: "Status",
    enableSorting: false,
    filterFn: filterFn_arrHas,
    cell: (cell) => <span className={`badge ${cell.getValue()}`}>{cell.getValue()}</span>,
  }),
  helper.accessor("total", { header: "Total", sortDescFirst: true, cell: (cell) => euros(cell.getValue()) }),
]);
