import type { AnyRoute } from "hrefine";

/** Shows what a route has read, with each value's type. */
export function Values({ route, values }: { route: AnyRoute; values: object }) {
  return (
    <section className="values" aria-label="Values">
      <h2>
        <code>{route.template}</code>
      </h2>
      <table>
        <tbody>
          {Object.entries(values).map(([key, value]) => (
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
