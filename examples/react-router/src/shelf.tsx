import { useRoute } from "hrefine/react-router";
import { Link } from "react-router";
import { shelf, spicePage, TAGS } from "./routes";
import { SPICES } from "./spices";
import { Values } from "./values";

const PAGE_SIZE = 6;

function Filters() {
  const [{ q, tag, sort }, set] = useRoute(shelf, { history: "push" });

  function toggle(picked: (typeof TAGS)[number]) {
    // Null removes the page, so a changed filter starts from the first.
    set({ tag: TAGS.filter((each) => (each === picked ? !tag.includes(each) : tag.includes(each))), page: null });
  }

  return (
    <>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search the shelf"
        value={q}
        onChange={(event) => set({ q: event.target.value, page: null }, { history: "replace" })}
      />
      <nav aria-label="Filters">
        {TAGS.map((each) => (
          <button key={each} value={each} aria-pressed={tag.includes(each)} onClick={() => toggle(each)}>
            {each}
          </button>
        ))}
        <button
          className="apart"
          value="heat"
          aria-pressed={sort === "heat"}
          onClick={() => set({ sort: sort === "heat" ? "name" : "heat", page: null })}
        >
          Hottest first
        </button>
      </nav>
    </>
  );
}

function Results() {
  // This hook and the one in Filters see a change in the same render, with no provider above them.
  const [filters] = useRoute(shelf);
  const { q, tag, sort, page } = filters;
  const found = SPICES.filter(
    ({ name, tags }) => name.toLowerCase().includes(q.toLowerCase()) && tag.every((each) => tags.includes(each)),
  );
  if (sort === "heat") found.sort((a, b) => b.heat - a.heat);
  const pages = Array.from({ length: Math.ceil(found.length / PAGE_SIZE) }, (_, index) => index + 1);

  return (
    <>
      <div className="cards">
        {found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ name, note, heat }) => (
          <Link key={name} className="card" to={spicePage.href({ name })}>
            <h2>{name}</h2>
            <p>{note}</p>
            <span className="heat" title={`Heat ${heat} of 5`}>
              {"●".repeat(heat).padEnd(5, "○")}
            </span>
          </Link>
        ))}
      </div>
      {page > pages.length && <p>Nothing here. Try another page or fewer filters.</p>}
      <nav aria-label="Pages">
        {pages.map((number) => (
          <Link key={number} aria-current={number === page} to={shelf.href({ ...filters, page: number })}>
            {number}
          </Link>
        ))}
      </nav>
      <Values route={shelf} values={filters} />
    </>
  );
}

export function Shelf() {
  return (
    <>
      <Filters />
      <Results />
    </>
  );
}
