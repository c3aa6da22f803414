import type { UrlError } from "hrefine";
import { useRoute } from "hrefine/react-router";
import { inspector, shelf, spicePage } from "./routes";
import { Values } from "./values";

function Issues({ error }: { error: UrlError }) {
  return (
    <section className="issues" role="alert">
      <h2>{error.code}</h2>
      {error.issues.map(({ path, message }, index) => (
        <p key={index}>
          <code>{path.join(".")}</code> {message}
        </p>
      ))}
    </section>
  );
}

export function Inspect() {
  const [{ url }, set] = useRoute(inspector);
  // The first route that the URL is meant for, even if its values fail.
  const route = [spicePage, inspector].find((each) => each.safeParse(url).error?.code !== "no_match") ?? shelf;
  const { data, error } = route.safeParse(url);
  return (
    <>
      <h1>Inspect a URL</h1>
      <input aria-label="URL" spellCheck={false} value={url} onChange={(event) => set({ url: event.target.value })} />
      {error ? <Issues error={error} /> : <Values route={route} values={data} />}
    </>
  );
}
