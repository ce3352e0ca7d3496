import { Engine } from "../grid/engine";
import { Spreadsheet } from "../grid/spreadsheet";
import { NEWEST_API } from "../host/conditions";
import { connectControls, element } from "./controls";
import { Preview, type AddIn } from "./preview";

declare global {
  interface Window {
    /** For the pane's office.js, and for the browser tests. */
    preview: Preview;
    previewStarted: Promise<void>;
  }
}

/** Reads the manifest as Excel would, but takes each address to be on this server. */
async function readAddIn(): Promise<AddIn> {
  const manifest = new DOMParser().parseFromString(await (await fetch("/manifest.xml")).text(), "text/xml");
  const resource = (user: string) => {
    const id = manifest.querySelector(user)?.getAttribute("resid");
    return manifest.querySelector(`Resources [id="${id}"]`)?.getAttribute("DefaultValue") ?? "";
  };
  const path = (user: string) => new URL(resource(user)).pathname;
  const metadata = await (await fetch(path("Metadata > SourceLocation"))).json();
  return { page: path("Runtime"), namespace: resource("Namespace"), metadata };
}

/** `?api=1.14` plays an older Excel, and `?empty` starts without the template. */
async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const engine = new Engine(element("grid", HTMLElement));
  const [addIn] = await Promise.all([readAddIn(), engine.ready]);
  const frame = element("pane", HTMLIFrameElement);
  window.preview = new Preview(new Spreadsheet(engine), frame, addIn, query.get("api") ?? NEWEST_API);
  connectControls(window.preview);
  await window.preview.open(query.has("empty") ? null : { template: "transport" });
}

window.previewStarted = start();
