import fs from "node:fs";
import { parseXML } from "@borgar/simple-xml";
import { DEVELOPMENT, MANIFEST, manifestFor } from "../../scripts/bundle/manifest";

const text = fs.readFileSync(MANIFEST, "utf8");
const root = parseXML(text).root;
const all = (tag) => root.getElementsByTagName(tag);
const attributes = (tag, name) => all(tag).map((element) => element.getAttribute(name));
const childTags = (element) => element.children.map(({ tagName }) => tagName);
const resources = (group) =>
  Object.fromEntries(
    all(group)[0].children.map((item) => [item.getAttribute("id"), item.getAttribute("DefaultValue")]),
  );

function pngSize(url) {
  const png = fs.readFileSync(url.replace(DEVELOPMENT.href, ""));
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

test("elements come in the order that Office's schema demands", () => {
  expect(childTags(root).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childTags(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childTags(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(childTags(all("Control")[0])).toEqual(["Label", "Supertip", "Icon", "Action"]);
  expect(childTags(all("Resources")[0])).toEqual(["Images", "Urls", "ShortStrings", "LongStrings"]);
});

test("its id is a GUID, and its version is the package's", () => {
  expect(all("Id")[0].textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(all("Version")[0].textContent).toBe(`${JSON.parse(fs.readFileSync("package.json", "utf8")).version}.0`);
});

test("the pane, the ribbon button and the cell functions share one long-lived runtime", () => {
  const [runtime] = all("Runtime");
  const users = [all("Page")[0].children[0], all("FunctionFile")[0], all("Action")[0].children[0]];
  expect(runtime.getAttribute("lifetime")).toBe("long");
  expect(users.map((user) => user.getAttribute("resid"))).toEqual(Array(3).fill(runtime.getAttribute("resid")));
  expect(attributes("Set", "Name")).toEqual(["SharedRuntime", "ExcelApi"]);
  expect(attributes("Set", "MinVersion")).toEqual(["1.1", "1.14"]);
  expect(resources("ShortStrings")[attributes("Namespace", "resid")[0]]).toBe("LFP");
});

test.each([
  ["Images", ["Image"], 2048],
  ["Urls", ["Runtime", "SourceLocation", "FunctionFile", "LearnMoreUrl"], 2048],
  ["ShortStrings", ["Label", "Title", "Namespace"], 125],
  ["LongStrings", ["Description"], 250],
])("the %s are those in use, and within Office's lengths", (group, users, longest) => {
  const used = users.flatMap((tag) => attributes(tag, "resid")).filter(Boolean);
  expect(new Set(used)).toEqual(new Set(Object.keys(resources(group))));
  for (const [id, value] of Object.entries(resources(group))) {
    expect(id.length).toBeLessThanOrEqual(32);
    expect(value.length).toBeLessThanOrEqual(longest);
  }
});

test("each icon is a PNG of the size that its place asks for", () => {
  expect(pngSize(attributes("IconUrl", "DefaultValue")[0])).toEqual([32, 32]);
  expect(pngSize(attributes("HighResolutionIconUrl", "DefaultValue")[0])).toEqual([64, 64]);
  for (const icon of all("Icon")) {
    const sizes = icon.children.map((image) => pngSize(resources("Images")[image.getAttribute("resid")]));
    expect(sizes).toEqual(icon.children.map((image) => Array(2).fill(Number(image.getAttribute("size")))));
    expect(sizes.map(([width]) => width)).toEqual([16, 32, 80]);
  }
});

describe("for a published site", () => {
  test.each([
    ["https://example.org", "https://example.org/"],
    ["https://Example.org:8443/R&D/$&/ratio tools", "https://example.org:8443/R&D/$&/ratio%20tools/"],
  ])("every address moves to %s", (given, folder) => {
    const manifest = manifestFor(given);
    const urls = parseXML(manifest).root.getElementsByTagName("Url");
    expect(urls[0].getAttribute("DefaultValue")).toBe(`${folder}taskpane.html`);
    expect(manifest).not.toContain("localhost");
  });

  test.each(["http://example.org/", "example.org", "https://example.org/?a=1", "https://me:secret@example.org/"])(
    "%s is refused",
    (given) => expect(() => manifestFor(given)).toThrow("address"),
  );
});
