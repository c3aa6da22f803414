import { parseLoader, useRoute } from "hrefine/react-router";
import { data, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { spicePage } from "./routes";
import { SPICES } from "./spices";
import { Values } from "./values";

export function loadSpice(args: LoaderFunctionArgs) {
  const { name } = parseLoader(spicePage, args);
  const spice = SPICES.find((each) => each.name === name);
  if (!spice) throw data(null, { status: 404 });
  return spice;
}

export function SpicePage() {
  const { name, note } = useLoaderData<typeof loadSpice>();
  // A change is shallow by default, so another size does not run the loader again.
  const [values, set] = useRoute(spicePage, { history: "push" });
  return (
    <>
      <article className="card">
        <h1>{name}</h1>
        <p>{note}</p>
        <nav aria-label="Sizes">
          {[12.5, 50, 250].map((size) => (
            <button key={size} value={size} aria-pressed={size === values.grams} onClick={() => set({ grams: size })}>
              {size} g
            </button>
          ))}
        </nav>
      </article>
      <Values route={spicePage} values={values} />
    </>
  );
}
