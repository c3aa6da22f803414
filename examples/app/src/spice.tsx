import { Link } from "react-router";
import { app } from "./routes";
import { SPICES } from "./spices";

export function SpicePage({ name, grams }: { name: string; grams: number }) {
  const spice = SPICES.find((each) => each.name === name);
  return (
    <article className="card">
      <h1>{name}</h1>
      <p>{spice?.note ?? "This one is not on the shelf."}</p>
      <nav aria-label="Sizes">
        {[12.5, 50, 250].map((size) => (
          <Link key={size} aria-current={size === grams} to={app.build("spice", { name, grams: size })}>
            {size} g
          </Link>
        ))}
      </nav>
    </article>
  );
}
