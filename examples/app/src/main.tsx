import { createRoot } from "react-dom/client";
import { BrowserRouter, Link, useLocation } from "react-router";
import { Inspect, Issues, Values } from "./inspect";
import { app } from "./routes";
import { Shelf } from "./shelf";
import { SpicePage } from "./spice";
import "./style.css";

function Page() {
  const { data, error } = app.safeParse(useLocation());
  if (error) return <Issues error={error} />;
  return (
    <>
      {data.name === "shelf" && <Shelf {...data.params} />}
      {data.name === "spice" && <SpicePage {...data.params} />}
      {data.name === "inspect" && <Inspect {...data.params} />}
      {data.name !== "inspect" && <Values match={data} />}
    </>
  );
}

createRoot(document.getElementById("root")!).render(
  <BrowserRouter>
    <header>
      <Link to={app.build("shelf")}>Spice shelf</Link>
      <Link to={app.build("inspect")}>Inspect a URL</Link>
    </header>
    <main>
      <Page />
    </main>
  </BrowserRouter>,
);
