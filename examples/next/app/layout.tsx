import type { Metadata } from "next";
import Link from "next/link";
import { orderGrid, teaList } from "./routes";
import "./style.css";

export const metadata: Metadata = { title: "Tea shop", icons: "data:," };

export default function Layout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en">
      <body>
        <header>
          <Link href={teaList.href()}>Tea shop</Link>
          <Link href={orderGrid.href()}>Orders</Link>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
