/**
 * Fetches a route as HTML, through cheerio.
 *
 * @packageDocumentation
 */
export { fetchHtml, type HtmlResult } from "./fetch-html.js";
