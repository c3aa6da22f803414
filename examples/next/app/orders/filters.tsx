import type { Column } from "@tanstack/react-table";
import { useUrlStatus } from "hrefine/next";
import type { features } from "./columns";
import type { Order } from "./data";
import { useGrid } from "./use-grid";

/** The box shows each key at once. The URL and the server follow when the typing pauses. */
export function Search() {
  const [{ q }, set] = useGrid();
  const { isPending } = useUrlStatus();
  return (
    <div className="search-box">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by order, tea or city"
        value={q}
        onChange={(event) => set({ q: event.target.value, page: null }, { debounce: 300, history: "replace" })}
      />
      {isPending && <span className="spinner" role="status" aria-label="Loading" />}
    </div>
  );
}

/** Without a `max`, a date input takes years of six digits, which the route refuses. */
const LAST_DAY = "9999-12-31";

/** A cleared input gives "", which `set` takes as null. */
export function DateRange() {
  const [{ from = "", to = "" }, set] = useGrid();
  const change = (range: { from?: string; to?: string }) => set({ ...range, page: null }, { history: "replace" });
  return (
    <div role="group" aria-label="Placed">
      <label>
        From
        <input
          type="date"
          name="from"
          value={from}
          max={LAST_DAY}
          onChange={(event) => change({ from: event.target.value })}
        />
      </label>
      <label>
        to
        <input
          type="date"
          name="to"
          value={to}
          max={LAST_DAY}
          onChange={(event) => change({ to: event.target.value })}
        />
      </label>
    </div>
  );
}

export function ClearAll() {
  const [, set] = useGrid();
  return (
    <button className="clear" onClick={() => set(null)}>
      Clear all
    </button>
  );
}

interface ColumnFilterProps {
  label: string;
  choices: readonly string[];
  column: Column<typeof features, Order>;
}

export function ColumnFilter({ label, choices, column }: ColumnFilterProps) {
  const picked = (column.getFilterValue() ?? []) as string[];
  const toggle = (choice: string) =>
    column.setFilterValue(picked.includes(choice) ? picked.filter((each) => each !== choice) : [...picked, choice]);
  return (
    <div role="group" aria-label={label}>
      <span>{label}</span>
      {choices.map((choice) => (
        <button key={choice} value={choice} aria-pressed={picked.includes(choice)} onClick={() => toggle(choice)}>
          {choice}
        </button>
      ))}
    </div>
  );
}
