import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

/** The folders and files of `src`, from the lowest up. Each may import only from the rows before its own. */
const LAYERS = [
  ["errors"],
  ["escape"],
  ["template"],
  ["values"],
  ["options", "schema"],
  ["parts"],
  ["route"],
  ["types"],
  ["full", "mini"],
  ["table", "one-off", "formats"],
  ["compiled"],
  ["index", "regexp", "client", "react"],
  ["server", "interop", "html", "plugin", "next", "react-router"],
  ["next-pages"],
];

/** A bundle holds the engine of the route that a hook is given, so the hooks bring none. */
const HOOKS = ["react", "next", "next-pages", "react-router"];

const NO_NODE = { group: ["node:*"], allowTypeImports: true };
const NO_ZOD = { group: ["zod", "zod/*"], allowTypeImports: true, message: "Only interop runs zod's own code." };
const NO_ENGINE = {
  regex: `^\\.\\./(?!(${HOOKS.join("|")})/|route/lenient-twin)`,
  allowTypeImports: true,
  message: "The hooks import no engine.",
};

function importRules(name, level) {
  const others = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== name);
  const restrict = (files, toSource) => {
    const upward = { regex: `^${toSource}(${others.join("|")})(/|\\.js$)`, message: "Imports point down LAYERS only." };
    // The plugin runs in the bundler, and reaches no browser.
    const patterns = [
      upward,
      name !== "plugin" && NO_NODE,
      name !== "interop" && NO_ZOD,
      HOOKS.includes(name) && NO_ENGINE,
    ].filter(Boolean);
    return { files: [files], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
  };
  return [
    restrict(`src/${name}.ts`, "\\./"),
    restrict(`src/${name}/*.ts`, "\\.\\./"),
    restrict(`src/${name}/*/*.ts`, "\\.\\./\\.\\./"),
  ];
}

const LOOKBEHIND = "/\\(\\?<[=!]/";

export default ts.config(
  { ignores: ["**/dist", "**/.cache"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**"],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-globals": ["error", "Buffer", "process", "global", "require", "setImmediate"],
      "no-restricted-syntax": [
        "error",
        {
          selector: `Literal[raw=${LOOKBEHIND}], TemplateElement[value.raw=${LOOKBEHIND}]`,
          message: "Safari has lookbehind only since 16.4.",
        },
      ],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_", argsIgnorePattern: "^_" }],
    },
  },
  LAYERS.flatMap((names, level) => names.flatMap((name) => importRules(name, level))),
  // A type test states a type by naming an expression.
  { files: ["types-test/**"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
);
