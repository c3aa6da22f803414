import http from "node:http";
import { onTestFinished } from "vitest";

/** Serves on loopback until the test ends, and gives the origin. */
export async function serve(listener) {
  const server = http.createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Sends the request target as it is, which `fetch` would tidy. */
export const sendRaw = (origin, path, method = "GET") =>
  new Promise((resolve, reject) => {
    const request = http.request(origin, { path, method }, async (response) => {
      resolve({ status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") });
    });
    request.on("error", reject).end();
  });
