import type { ParsedParams } from "hrefine";
import { Link, useNavigate } from "react-router";
import { app, TAGS } from "./routes";
import { SPICES } from "./spices";

const PAGE_SIZE = 6;
const shelf = app.get("shelf");

type Filters = ParsedParams<typeof shelf>;

export function Shelf(filters: Filters) {
  const { q, tag, sort, page } = filters;
  const navigate = useNavigate();
  // Null removes the page, so a changed filter starts from the first.
  const linkWith = (change: Partial<Filters>) => shelf.build({ ...filters, page: null, ...change });
  const found = SPICES.filter(
    ({ name, tags }) => name.toLowerCase().includes(q.toLowerCase()) && tag.every((each) => tags.includes(each)),
  );
  if (sort === "heat") found.sort((a, b) => b.heat - a.heat);
  const pages = Array.from({ length: Math.ceil(found.length / PAGE_SIZE) }, (_, index) => index + 1);

  return (
    <>
      <form action={(form) => navigate(linkWith({ q: String(form.get("q")) }))}>
        <input name="q" key={q} defaultValue={q} placeholder="Search the shelf" aria-label="Search" />
        <button>Search</button>
      </form>
      <nav aria-label="Filters">
        {TAGS.map((each) => (
          <Link
            key={each}
            aria-current={tag.includes(each)}
            to={linkWith({ tag: TAGS.filter((other) => tag.includes(other) !== (other === each)) })}
          >
            {each}
          </Link>
        ))}
        <Link
          className="apart"
          aria-current={sort === "heat"}
          to={linkWith({ sort: sort === "heat" ? "name" : "heat" })}
        >
          Hottest first
        </Link>
      </nav>
      <div className="cards">
        {found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(({ name, note, heat }) => (
          <Link key={name} className="card" to={app.build("spice", { name })}>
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
          <Link key={number} aria-current={number === page} to={linkWith({ page: number })}>
            {number}
          </Link>
        ))}
      </nav>
    </>
  );
}
