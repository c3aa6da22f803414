"use client";
import Link from "next/link";
import { Fragment } from "react";
import { orderGrid } from "../routes";
import { useGrid } from "./use-grid";

/** The first page, the last, and those beside the current one. */
const pagesAround = (page: number, pageCount: number) =>
  [...new Set([1, page - 1, page, page + 1, pageCount])].filter((each) => each >= 1 && each <= pageCount);

export function Pager({ count, pageCount }: { count: number; pageCount: number }) {
  const [values] = useGrid();
  const pages = pagesAround(values.page, pageCount);
  return (
    <nav aria-label="Pages">
      <output>{count === 1 ? "1 order" : `${count} orders`}</output>
      <div role="group">
        {pages.map((page, index) => (
          <Fragment key={page}>
            {page > pages[index - 1] + 1 && <span>…</span>}
            <Link
              href={orderGrid.href({ ...values, page })}
              aria-label={`Page ${page}`}
              aria-current={page === values.page ? "page" : undefined}
              scroll={false}
            >
              {page}
            </Link>
          </Fragment>
        ))}
      </div>
    </nav>
  );
}
