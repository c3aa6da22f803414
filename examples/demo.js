import * as z from "zod";
import { route, routes } from "hrefine";

const app = routes({
  posts: route("/users/{id}/posts{?tag*,page}", { id: z.int().positive(), page: z.int().min(1).default(1) }),
  edit: "/users/{id}/edit",
  file: "/files/{path*}",
});

console.log("Routes:", app.templates);

console.log("\nLinks:");
console.log(" ", app.build("posts", { id: 7, tag: ["a&b", "é"], page: null }));
console.log(" ", app.build("file", { path: "reports/Q1 2026.pdf" }));

const input = process.argv[2] ?? "/users/7/posts?tag=news&page=2";
const { data, error } = app.safeParse(input);
console.log(`\nParsing ${input}:`);
console.log(data ?? `  ${error.code}: ${error.message}`);

console.log('\nA refusal, of id ".." in /users/{id}/edit:');
console.log(" ", app.safeBuild("edit", { id: ".." }).error.message);
