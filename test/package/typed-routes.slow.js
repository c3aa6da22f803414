import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { inConsumer, tsc } from "../support/consumer.js";

/** The declarations that `next build` writes for these pages under `typedRoutes`. */
function linkTypesOf(pages) {
  const { generateLinkTypesFile } = createRequire(import.meta.url)("next/dist/server/lib/router-utils/typegen");
  const appRoutes = Object.fromEntries(pages.map((page) => [page, { path: page, groups: {} }]));
  const none = { pageRoutes: {}, redirectRoutes: {}, rewriteRoutes: {}, appRouteHandlerRoutes: {}, pageApiRoutes: [] };
  return generateLinkTypesFile({ appRoutes, ...none });
}

const NEXT_APP = `
  import * as z from "zod";
  import { group, route, routes, type Href } from "hrefine";
  import type { Route as Page } from "next";
  import type { EntriesOf, ParamsAt, RouteAt, RouteName } from "hrefine";
  import Link from "next/link";
  import { redirect, useRouter } from "next/navigation";
  import { route as miniRoute } from "hrefine/mini";

  const shop = miniRoute("/shop{?...}{#top}", { page: z.int().default(1) });
  const item = route("/shop/{shop}").extend("items/:id{?tab}");
  const app = routes({ home: "/", shop, docs: "/docs{/path*}{?q}", in: group("/shop/{shop}", { index: "", typo: "/itmes/{id}" }) });

  <Link href={shop.href({ page: 2 })} />;
  <Link href={item.href({ shop: "a", id: 1 })} />;
  <Link href={item.bind({ shop: "a" }).href({ id: 1 })} />;
  <Link href={route("/shop{/shop}{?q}").href()} />;
  <Link href={route("/files/{path*}{?q}").href({ path: ["a", "b"] })} />;
  <Link href={route("https://x.test/{id}").href({ id: 1 })} />;
  <Link href={route("?tab=all").href()} />;
  <Link href={app.href("docs")} />;
  <Link href={app.href("in.index", { shop: "a" })} />;
  [shop, route("/")].map((each) => <Link href={each.href()} />);
  useRouter().push(app.href("home"));
  useRouter().push(route("/help", {}, { base: "/v2" }).href());
  () => redirect(app.href("shop", { page: 2 }));

  function RouteLink<Params, Url extends string>(props: { to: { href(params: Params): Page<Url> }; params: NoInfer<Params> }) {
    return <Link href={props.to.href(props.params)} />;
  }
  <RouteLink to={item} params={{ shop: "a", id: 1 }} />;
  // @ts-expect-error no such page
  <RouteLink to={route("/shpo/{id}")} params={{ id: 1 }} />;

  const pages = routes({ home: "/", shop, item });
  type Pages = EntriesOf<typeof pages>;
  function NamedLink<Name extends RouteName<Pages>>(props: { name: Name; params: ParamsAt<Pages, Name> }) {
    const href: Href<RouteAt<Pages, RouteName<Pages>>> = pages.href(props.name, props.params);
    return <Link href={href} />;
  }

  // @ts-expect-error no such page
  <Link href={route("/shpo{?q}").href()} />;
  // @ts-expect-error no such page under a variable
  <Link href={route("/shop/{shop}/nowhere").href({ shop: "a" })} />;
  // @ts-expect-error no such page in a group
  useRouter().push(app.href("in.typo", { shop: "a", id: 1 }));
  // @ts-expect-error the base moves it
  () => redirect(app.with({ base: "/v3" }).href("shop"));
  // @ts-expect-error without a value the link is empty
  <Link href={route("{?q}").href()} />;
  // @ts-expect-error the page needs a segment
  <Link href={route("/files").href()} />;`;

test("Next's typedRoutes takes each link to a page, and refuses the others", () => {
  const pages = [
    "/",
    "/shop",
    "/shop/[shop]",
    "/shop/[shop]/items/[id]",
    "/v2/help",
    "/files/[...path]",
    "/docs/[[...path]]",
  ];
  const files = {
    "link.d.ts": linkTypesOf(pages),
    "main.tsx": NEXT_APP,
  };
  const flags = ["--noEmit", "--jsx", "react-jsx", "--module", "esnext", "--moduleResolution", "bundler"];
  const check = (folder) => tsc(folder, ...flags, ...Object.keys(files)).output;
  expect(inConsumer(files, check, ["zod", "type-fest", "next", "react", "@types"])).toBe("");
});
