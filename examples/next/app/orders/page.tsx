import { parsePage } from "hrefine/next";
import type { Metadata } from "next";
import { orderGrid } from "../routes";
import { loadOrder, loadOrders } from "./data";
import { Grid } from "./grid";
import { OrderDialog } from "./order-dialog";
import { Pager } from "./pager";
import "./style.css";

export const metadata: Metadata = { title: "Orders" };

export default async function OrdersPage(props: PageProps<"/orders">) {
  const values = await parsePage(orderGrid, props);
  const { rows, count, pageCount } = await loadOrders(values);
  const opened = values.order === undefined ? undefined : await loadOrder(values.order);
  return (
    <div className="orders">
      <Grid rows={rows} />
      <Pager count={count} pageCount={pageCount} />
      {opened && <OrderDialog order={opened} />}
    </div>
  );
}
