import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ORIGINS, useTab } from "./support/tab.js";

const grid = `${ORIGINS.next}/orders`;
const FIRST_ORDER = "tbody tr:first-child a";

describe("the Next example's data grid", () => {
  const tab = useTab();

  const counts = (text) => tab.shows("nav output", text);
  const column = (number) =>
    tab.page.$$eval(`tbody td:nth-child(${number})`, (cells) => cells.map(({ textContent }) => textContent));

  test("the server's HTML has the rows of the URL, whose bad values fall back", async () => {
    const url = `${grid}?from=2025-03-01&to=2025-03-03&dir=asc&sort=colour&page=0`;
    const html = await (await fetch(url)).text();
    assert.deepEqual(html.match(/Mar \d, 2025/g), ["Mar 1, 2025", "Mar 2, 2025", "Mar 3, 2025"]);
    await tab.goto(url);
    await tab.shows("tbody a", "#1060", "#1061", "#1062");
  });

  test("a header sorts all the rows, from the first page, and Back undoes it", async () => {
    await tab.goto(`${grid}?page=3`);
    await tab.click("th [value=city]");
    await tab.isAt(`${grid}?sort=city&dir=asc`);
    await tab.shows("tbody tr:first-child td:nth-child(5), [aria-sort=ascending]", "Ships to", "Brno");
    await tab.click("th [value=city]");
    await tab.isAt(`${grid}?sort=city`);
    await tab.shows("tbody tr:first-child td:nth-child(5), [aria-sort=descending]", "Ships to", "Zürich");
    await tab.back();
    await tab.shows("tbody tr:first-child td:nth-child(5)", "Brno");
  });

  test("column filters add up, and go one by one", async () => {
    await tab.goto(grid);
    for (const value of ["green", "paid", "shipped"]) await tab.click(`[value=${value}]`);
    await tab.isAt(`${grid}?kind=green&status=paid&status=shipped`);
    await tab.shows("[aria-pressed=true], [aria-busy=true], .spinner", "green", "paid", "shipped");
    assert.deepEqual(new Set(await column(4)), new Set(["green"]));
    assert.deepEqual(new Set(await column(6)), new Set(["paid", "shipped"]));
    await tab.click("[value=green]");
    await tab.isAt(`${grid}?status=paid&status=shipped`);
    await counts("168 orders");
  });

  test("a date range narrows the rows, and a cleared date leaves the URL", async () => {
    await tab.goto(grid);
    // Month, day and year. On the way the year is 2, 20 and 202.
    await tab.page.type("[name=from]", "02012025");
    await tab.page.type("[name=to]", "02282025");
    await tab.isAt(`${grid}?from=2025-02-01&to=2025-02-28`);
    await counts("28 orders");
    await tab.page.focus("[name=from]");
    await tab.page.keyboard.press("Backspace");
    await tab.isAt(`${grid}?to=2025-02-28`);
    await counts("59 orders");
  });

  test("a search shows a spinner until the server's rows arrive", async () => {
    await tab.goto(grid);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await tab.page.setRequestInterception(true);
    tab.page.on("request", (request) => released.then(() => request.continue()));
    await tab.click("[type=search]");
    await tab.type("1234");
    await tab.shows("[type=search], .spinner, nav output", "1234", "", "365 orders");
    release();
    await tab.shows("[type=search], .spinner, tbody a", "1234", "#1234");
    await tab.isAt(`${grid}?q=1234`);
  });

  test("clear all leaves the bare page, and keys of other programs", async () => {
    await tab.goto(`${grid}?q=a&kind=black&status=open&from=2025-02-01&sort=total&page=2&utm_source=mail`);
    await tab.click(".clear");
    await tab.isAt(`${grid}?utm_source=mail`);
    await counts("365 orders");
    await tab.shows("input, [aria-pressed=true]", "", "", "");
  });

  test("the pager's links keep the filters", async () => {
    await tab.goto(`${grid}?to=2025-02-28&dir=asc`);
    await tab.shows("nav a", "1", "2", "8");
    await tab.click('[aria-label="Page 8"]');
    await tab.isAt(`${grid}?to=2025-02-28&dir=asc&page=8`);
    await tab.shows("tbody a", "#1057", "#1058", "#1059");
  });

  test("the dialog follows its key through a reload, Escape, Back and its button", async () => {
    const list = `${grid}?to=2025-02-28`;
    const isOpen = () => tab.shows("dialog:modal h2", "Order #1059").then(() => tab.isAt(`${list}&order=1059`));
    const isClosed = () => tab.shows("dialog h2").then(() => tab.isAt(list));
    await tab.goto(list);
    await tab.click(FIRST_ORDER);
    await isOpen();
    await tab.page.keyboard.press("Escape");
    await isClosed();
    await tab.back();
    await isOpen();
    await tab.reload();
    await isOpen();
    await tab.click("dialog button");
    await isClosed();
    await tab.click(FIRST_ORDER);
    await isOpen();
  });
});
