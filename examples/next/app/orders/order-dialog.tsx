"use client";
import Link from "next/link";
import { useEffect, useRef } from "react";
import { euros } from "../price";
import { teaPage } from "../routes";
import { formatDay } from "./columns";
import type { Order } from "./data";
import { useGrid } from "./use-grid";

/** It is open while the URL names its order, so a reload keeps it and Back closes it. */
export function OrderDialog({ order }: { order: Order }) {
  const [values, set] = useGrid();
  const isOpen = values.order === order.id;
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    const element = dialog.current;
    if (isOpen) element?.showModal();
    return () => element?.close();
  }, [isOpen]);

  // The rows stay the same, so the server need not hear of this.
  const close = () => set({ order: null }, { shallow: true });

  return (
    <dialog ref={dialog} aria-labelledby="order-title" onCancel={close}>
      <h2 id="order-title">Order #{order.id}</h2>
      <dl>
        <dt>Tea</dt>
        <dd>
          <Link href={teaPage.href({ slug: order.tea })}>{order.tea}</Link>, {order.grams} g
        </dd>
        <dt>Placed</dt>
        <dd>{formatDay(order.placed)}</dd>
        <dt>Ships to</dt>
        <dd>{order.city}</dd>
        <dt>Status</dt>
        <dd>{order.status}</dd>
        <dt>Total</dt>
        <dd>{euros(order.total)}</dd>
      </dl>
      <button onClick={close}>Close</button>
    </dialog>
  );
}
