import type { ParsedParams } from "hrefine";
import { TEAS, type Tea } from "../data";
import { STATUSES, WEIGHTS, type orderGrid } from "../routes";

export type GridValues = ParsedParams<typeof orderGrid>;

export interface Order {
  id: number;
  /** A day, as 2025-03-31. */
  placed: string;
  tea: string;
  kind: Tea["kind"];
  grams: number;
  city: string;
  status: (typeof STATUSES)[number];
  /** In euros. */
  total: number;
}

const PAGE_SIZE = 8;
const CITIES = ["Lisbon", "Kraków", "Ghent", "Tallinn", "Málaga", "Cork", "Zürich", "Malmö", "Turin", "Brno", "Nantes"];

/** Made-up orders, one for each day of 2025. They stand in for a database. */
const ORDERS = Array.from({ length: 365 }, (_, day): Order => {
  const tea = TEAS[(day * 5) % TEAS.length];
  const grams = WEIGHTS[day % WEIGHTS.length] * (1 + (day % 5));
  return {
    id: 1001 + day,
    placed: new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10),
    tea: tea.name,
    kind: tea.kind,
    grams,
    city: CITIES[(day * 7) % CITIES.length],
    status: STATUSES[(day % 13) % STATUSES.length],
    total: (tea.price * grams) / 100,
  };
});

const collator = new Intl.Collator("en");
const compare = (a: string | number, b: string | number) =>
  typeof a === "number" && typeof b === "number" ? a - b : collator.compare(`${a}`, `${b}`);

/** The values arrive checked and typed: `sort` is a column, and `page` is a whole number from 1. */
export async function loadOrders({ q, kind, status, from, to, sort, dir, page }: GridValues) {
  const found = ORDERS.filter(
    (order) =>
      `${order.id} ${order.tea} ${order.city}`.toLowerCase().includes(q.trim().toLowerCase()) &&
      (!kind.length || kind.includes(order.kind)) &&
      (!status.length || status.includes(order.status)) &&
      (!from || order.placed >= from) &&
      (!to || order.placed <= to),
  );
  found.sort((a, b) => compare(a[sort], b[sort]) * (dir === "asc" ? 1 : -1));
  return {
    rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
    count: found.length,
    pageCount: Math.max(1, Math.ceil(found.length / PAGE_SIZE)),
  };
}

export const loadOrder = async (id: number) => ORDERS.find((order) => order.id === id);
