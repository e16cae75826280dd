const fs = require("node:fs");
const js = require("@eslint/js");
const globals = require("globals");

const folder = "src/main/resources/org/binroute/report/page/script";

// The page joins its scripts, so each sees what the others declare at their top level.
const shared = fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .flatMap((name) => [...fs.readFileSync(`${folder}/${name}`, "utf8").matchAll(/^(?:async )?(\w+) ([\w$]+)/gm)])
  .filter(([, keyword]) => ["function", "class", "const", "let"].includes(keyword))
  .map(([, keyword, name]) => [name, keyword === "let" ? "writable" : "readonly"]);

module.exports = [
  {
    // These are older than the linter. Every other script is checked.
    ignores: [
      "target/",
      `${folder}/main.js`,
      `${folder}/charts/{chart,convergence,gauges,timeline}.js`,
      `${folder}/core/{dom,format,plan,search,selection}.js`,
      `${folder}/map/{canvas,legend,map,mark-layer,marks,street-layer,street-names,symbols,tiles}.js`,
      `${folder}/panel/{calendar,finder,left-out,overview,place-card,resources,sheet,today,truck,week}.js`,
      `${folder}/paper/{driver-sheet,printout,sketch}.js`,
    ],
  },
  js.configs.recommended,
  {
    files: [`${folder}/**/*.js`],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, L: "readonly", ...Object.fromEntries(shared) },
    },
    rules: {
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-unused-vars": ["error", { vars: "local" }],
    },
  },
];
