import { toPattern } from "hrefine/interop";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { createBrowserRouter, Link, Outlet } from "react-router";
import { RouterProvider } from "react-router/dom";
import { Inspect } from "./inspect";
import { inspector, shelf, spicePage } from "./routes";
import { Shelf } from "./shelf";
import { loadSpice, SpicePage } from "./spice";
import "./style.css";

function Layout() {
  return (
    <>
      <header>
        <Link to={shelf.href()}>Spice shelf</Link>
        <Link to={inspector.href()}>Inspect a URL</Link>
      </header>
      <main>
        <Outlet />
      </main>
    </>
  );
}

const notFound = <h1>Not found</h1>;

const router = createBrowserRouter([
  {
    Component: Layout,
    HydrateFallback: () => null,
    children: [
      { path: toPattern(shelf, "react-router"), Component: Shelf },
      { path: toPattern(spicePage, "react-router"), Component: SpicePage, loader: loadSpice, errorElement: notFound },
      { path: toPattern(inspector, "react-router"), Component: Inspect },
      { path: "*", element: notFound },
    ],
  },
]);

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
