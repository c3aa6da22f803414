import type { UrlError } from "hrefine";
import { useNavigate } from "react-router";
import { app } from "./routes";

export function Values({ match }: { match: ReturnType<typeof app.parse> }) {
  return (
    <section className="values" aria-label="Values">
      <h2>
        {match.name} <code>{app.templates[match.name]}</code>
      </h2>
      <table>
        <tbody>
          {Object.entries(match.params).map(([key, value]) => (
            <tr key={key}>
              <th>{key}</th>
              <td>{Array.isArray(value) ? "array" : typeof value}</td>
              <td>{JSON.stringify(value)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Issues({ error }: { error: UrlError }) {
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

export function Inspect({ url = "/?q=salt+%26&tag=blend&page=01&utm_source=mail" }: { url?: string }) {
  const navigate = useNavigate();
  const { data, error } = app.safeParse(url);
  return (
    <>
      <h1>Inspect a URL</h1>
      <form action={(form) => navigate(app.build("inspect", { url: String(form.get("url")) }))}>
        <input name="url" key={url} defaultValue={url} aria-label="URL" spellCheck={false} />
        <button>Read it</button>
      </form>
      {error ? <Issues error={error} /> : <Values match={data} />}
    </>
  );
}
