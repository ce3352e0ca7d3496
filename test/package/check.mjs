// Installs the package outside the checkout, as a user would, and tries what was installed.
// Usage: node test/package/check.mjs [pack] [git]    With neither, both run. The git install takes the last commit.
import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
const manual = fs.readFileSync(path.join(ROOT, "docs/command-line.md"), "utf8");

/** Each gives what to hand to `npm install`. */
const SOURCES = {
  pack(folder) {
    shell(`npm pack --pack-destination "${folder}"`, ROOT);
    return `./${manifest.name}-${manifest.version}.tgz`;
  },
  git: () => `git+${pathToFileURL(ROOT)}`,
};

const WHOLE_NUMBERS = {
  goal: "max",
  numerator: { coefficients: [3, 2] },
  denominator: { coefficients: [1, 1], constant: 4 },
  constraints: [{ coefficients: [2, 1], sense: "<=", rhs: 3.5 }],
  variables: [{ integer: true }, { integer: true }],
};

function shell(command, cwd) {
  const PATH = [path.join(cwd, "node_modules/.bin"), process.env.PATH].join(path.delimiter);
  return execSync(command, { cwd, env: { ...process.env, PATH }, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
}

function write(folder, name, text) {
  fs.writeFileSync(path.join(folder, name), text);
}

function assertNear(found, expected) {
  assert.ok(Math.abs(found - expected) < 1e-9, `${found} should be ${expected}`);
}

function blocksOf(language) {
  return [...manual.matchAll(new RegExp(`\`\`\`${language}\\r?\\n(.*?)\`\`\``, "gs"))].map(([, block]) => block);
}

/** A program that prints the status of four solves, each with the number of threads started by then. */
function countingThreads(name) {
  const constraints = [{ coefficients: [2, 2], sense: "<=", rhs: 3 }];
  return `const { solve } = require("${name}");
    const whole = ${JSON.stringify({ ...WHOLE_NUMBERS, constraints })};
    const [timeLimit, seen] = [600, []];
    let threads = 0;
    process.on("worker", () => threads++);
    const note = async (...job) => seen.push((await solve(...job)).status + " " + threads);
    (async () => {
      await note({ ...whole, variables: undefined }, { timeLimit });
      await note(whole);
      await note(whole, { timeLimit });
      await note(whole, { signal: new AbortController().signal });
      console.log(seen.join(", "));
      // This fires only if something else keeps the process alive.
      setTimeout(() => console.log("still running"), 5000).unref();
    })();`;
}

const CHECKS = {
  "solves the transport template"(folder) {
    shell("lfp template transport --out shipping.xlsx", folder);
    assertNear(JSON.parse(shell("lfp solve shipping.xlsx --json", folder)).value, 705 / 1205);
  },

  "solves a whole-number model"(folder) {
    write(folder, "whole.json", JSON.stringify(WHOLE_NUMBERS));
    const { value, x } = JSON.parse(shell("lfp solve whole.json --json", folder));
    assertNear(value, 6 / 7);
    assert.deepEqual(x, [0, 3]);
  },

  "gives its version, and exit code 2 without a stack trace"(folder) {
    assert.equal(shell("lfp --version", folder).trim(), manifest.version);
    const main = path.join(folder, "node_modules", manifest.name, manifest.bin.lfp);
    const { status, stderr } = spawnSync(process.execPath, [main, "solve", "none.xlsx"], {
      cwd: folder,
      encoding: "utf8",
    });
    assert.deepEqual([status, stderr], [2, "none.xlsx cannot be read: there is no such file or folder.\n"]);
  },

  "sends a long result through a pipe whole"(folder) {
    const ones = Array(100_000).fill(1);
    const parts = { numerator: { coefficients: ones }, denominator: { coefficients: ones, constant: 1 } };
    const constraints = [{ coefficients: ones, sense: "<=", rhs: 1 }];
    write(folder, "long.json", JSON.stringify({ goal: "max", ...parts, constraints }));
    assert.equal(JSON.parse(shell("lfp solve long.json --json", folder)).x.length, ones.length);
  },

  "loads with types from import and from require"(folder) {
    const use = `const problem: lfp.Problem = ${JSON.stringify(WHOLE_NUMBERS)};
      // @ts-expect-error Without types, this line would pass.
      const wrong: lfp.Problem["goal"] = "most";
      lfp.solve(problem).then((result) => console.log(result.status === "optimal" && result.value));`;
    write(folder, "imports.mts", `import * as lfp from "${manifest.name}";\n${use}`);
    write(folder, "requires.cts", `import lfp = require("${manifest.name}");\n${use}`);
    const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
    shell(`node "${compiler}" --strict --module node16 --target es2022 imports.mts requires.cts`, folder);
    for (const file of ["imports.mjs", "requires.cjs"]) assertNear(Number(shell(`node ${file}`, folder)), 6 / 7);
  },

  "searches on another thread only for whole numbers that may be stopped, and leaves none running"(folder) {
    write(folder, "threads.cjs", countingThreads(manifest.name));
    assert.equal(shell("node threads.cjs", folder).trim(), "optimal 0, optimal 0, optimal 1, optimal 1");
  },

  "solves whole numbers when bundled for Node, and bundles for a browser"(folder) {
    write(folder, "entry.cjs", countingThreads(manifest.name));
    const bundle = (target) => ({
      mode: "none",
      target,
      entry: "./entry.cjs",
      externals: { highs: "commonjs highs" },
      output: { filename: `${target}.cjs` },
    });
    write(folder, "bundles.json", JSON.stringify([bundle("node"), bundle("web")]));
    const webpack = JSON.stringify(path.join(ROOT, "node_modules/webpack"));
    write(
      folder,
      "bundle.cjs",
      `require(${webpack})(require("./bundles.json"), (error, stats) =>
      console.log(error ?? stats.toString({ all: false, errors: true, warnings: true })));`,
    );
    assert.equal(shell("node bundle.cjs", folder).trim(), "");
    assert.equal(shell("node dist/node.cjs", folder).match(/optimal/g).length, 4);
  },

  "brings only the packages that its code loads"(folder) {
    const home = path.join(folder, "node_modules", manifest.name);
    assert.deepEqual(fs.readdirSync(home).sort(), ["LICENSE", "README.md", "dist", "package.json"]);
    const scripts = fs.readdirSync(home, { recursive: true }).filter((file) => file.endsWith(".js"));
    const code = scripts.map((file) => fs.readFileSync(path.join(home, file), "utf8")).join("\n");
    const loaded = [...code.matchAll(/(?:require|import)\("(?!\.|node:)((?:@[^/]+\/)?[^/"]+)/g)].map(
      ([, name]) => name,
    );
    const { packages } = JSON.parse(fs.readFileSync(path.join(folder, "package-lock.json"), "utf8"));
    const installed = Object.keys(packages).map((place) => place.replace("node_modules/", ""));
    assert.deepEqual(new Set(installed), new Set(["", manifest.name, ...loaded]));
  },

  "runs every example in its help and its manual"(folder) {
    const help = shell("lfp --help", folder).split("Examples")[1];
    const commands = [help, ...blocksOf("sh")].map((text) => text.match(/(?<=^ *)lfp [a-z].*/gm) ?? []);
    write(folder, "mix.csv", blocksOf("csv")[0]);
    write(folder, "problem.json", blocksOf("json")[0]);
    assert.ok(commands.flat().length > 10);
    for (const command of new Set(commands.flat())) shell(command, folder);
    for (const example of blocksOf("js")) {
      write(folder, "example.mjs", example);
      const promised = [...example.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line.trim());
      assert.deepEqual(shell("node example.mjs", folder).trim().split("\n"), promised);
    }
  },
};

function attempt(name, check) {
  try {
    check();
    console.log(`ok    ${name}`);
    return true;
  } catch (error) {
    console.log(`FAIL  ${name}\n${error.message}\n${error.stdout ?? ""}`);
    return false;
  }
}

function checkSource(source) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lfp-package-"));
  write(folder, "package.json", '{ "private": true }');
  const install = () => shell(`npm install --no-audit --no-fund --prefer-offline "${SOURCES[source](folder)}"`, folder);
  const outcomes = [attempt(`${source}: installs`, install)];
  for (const [name, check] of outcomes[0] ? Object.entries(CHECKS) : []) {
    outcomes.push(attempt(`${source}: ${name}`, () => check(folder)));
  }
  fs.rmSync(folder, { recursive: true });
  return outcomes;
}

const outcomes = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)).flatMap(checkSource);
const passed = outcomes.filter(Boolean).length;
console.log(`${passed} passed, ${outcomes.length - passed} failed`);
process.exitCode = passed === outcomes.length ? 0 : 1;
