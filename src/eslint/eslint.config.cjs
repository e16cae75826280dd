const fs = require("node:fs");
const js = require("@eslint/js");
const globals = require("globals");

const report = "src/main/resources/org/binroute/report/page/script";
const planner = "src/main/resources/org/binroute/server/page/script";

// A page joins its scripts, so each sees what the others declare at their top level.
const declaredIn = (folder) => Object.fromEntries(fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .flatMap((name) => [...fs.readFileSync(`${folder}/${name}`, "utf8").matchAll(/^(?:async )?(function|class|const|let)\*? ([\w$]+)/gm)])
  .map(([, keyword, name]) => [name, keyword === "let" ? "writable" : "readonly"]));

const scriptsIn = (folder, shared) => ({
  files: [`${folder}/**/*.js`],
  languageOptions: { sourceType: "script", globals: { ...globals.browser, L: "readonly", ...shared, ...declaredIn(folder) } },
  rules: {
    "no-redeclare": ["error", { builtinGlobals: false }],
    "no-unused-vars": ["error", { vars: "local" }],
  },
});

module.exports = [
  { ignores: ["target/"] },
  js.configs.recommended,
  scriptsIn(report),
  scriptsIn(planner, { ...declaredIn(report), COLUMN_ROLES: "readonly" }),
];
