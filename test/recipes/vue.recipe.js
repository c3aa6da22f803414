import { expect, test } from "vitest";
import { createApp, h, nextTick } from "vue";
import { createRouter, createWebHistory, RouterView } from "vue-router";
import { useSearch } from "./.cache/project/use-search";

test("under Vue Router, the values follow the URL and set changes it", async () => {
  let search;
  const Page = {
    setup() {
      search = useSearch();
      return () => JSON.stringify(search.values.value);
    },
  };
  window.history.replaceState(null, "", "/shop/teas?q=1.0&page=abc&utm=x");
  const router = createRouter({ history: createWebHistory("/shop"), routes: [{ path: "/teas", component: Page }] });
  const element = document.createElement("div");
  createApp(() => h(RouterView))
    .use(router)
    .mount(element);
  await router.isReady();
  await nextTick();
  expect(JSON.parse(element.textContent)).toEqual({ q: "1.0", page: 1 });

  await search.set({ q: "a+b & c", page: 2 });
  await nextTick();
  expect(JSON.parse(element.textContent)).toEqual({ q: "a+b & c", page: 2 });
  expect(location.pathname + location.search).toBe("/shop/teas?q=a%2Bb+%26+c&page=2&utm=x");
});
