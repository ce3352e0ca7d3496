// Runs Microsoft's own Office.js client against the host. The hooks are private, so the package's version is pinned.
import { THEMES, isSetSupported } from "./conditions";
import { Connection } from "./connection";
import type { Host } from "./host";

// Served by server.js, straight from the @microsoft/office-js package.
const CLIENT_SCRIPT = "/office/excel.js";

type Batch = (context: { _customData: unknown }) => Promise<unknown>;

interface Executor {
  executeAsync(customData: unknown, flags: number, message: { Body: object }): Promise<unknown>;
}

/** The globals that the client script defines. */
interface ClientGlobals {
  OfficeExtension: {
    SessionBase: { new (): { _createRequestExecutorOrNull(): Executor }; _overrideSession: unknown };
    CommonUtility: { _doApiNotSupportedCheck: boolean };
    _testSetRichApiMessageReadyImpl(ready: () => Promise<void>): void;
    _testTriggerRichApiMessageEvent(message: object): void;
  };
  Excel: { run(first: Batch | { mergeUndoGroup?: boolean }, batch?: Batch): Promise<unknown> };
}

export interface Client {
  readonly connection: Connection;
  /** The functions that the add-in has associated with the ids in functions.json. */
  readonly functions: ReadonlyMap<string, (...args: unknown[]) => unknown>;
  readonly ready: Promise<void>;
}

/** Does in a window what the office.js loader does. As there, `Excel` exists only once `Office.onReady` has fired. */
export function startClient(host: Host, target: Window): Client {
  const globals = target as Window & ClientGlobals & { JSON: JSON };
  const connection = new Connection(host, (message) =>
    globals.OfficeExtension._testTriggerRichApiMessageEvent(message),
  );
  const functions = new Map<string, (...args: unknown[]) => unknown>();
  const script = Object.assign(target.document.createElement("script"), { src: CLIENT_SCRIPT });
  const ready = new Promise((resolve) => script.addEventListener("load", resolve)).then(() => {
    connect(globals, connection);
    addUndoGroups(globals, host);
  });

  const info = { host: "Excel", platform: "PC" };
  const onReady = async (callback?: (ready: typeof info) => void) => {
    // The client asks too, to start a runtime for custom functions that needs the real Excel.
    if (target.document.currentScript === script) return info;
    await ready;
    callback?.(info);
    return info;
  };
  const office = { onReady };
  const context = officeContext(host, info);
  Object.assign(target, {
    OSF: { _OfficeAppFactory: { getContext: () => context, getHostInfo: () => ({ hostType: "excel" }) } },
    Office: office,
    Microsoft: { Office: { WebExtension: office } },
    CustomFunctions: { associate: (id: string, run: () => unknown) => functions.set(id.toUpperCase(), run) },
  });
  target.document.head.append(script);
  return { connection, functions, ready };
}

function officeContext(host: Host, info: object): object {
  return {
    ...info,
    displayLanguage: "en-GB",
    contentLanguage: "en-GB",
    requirements: {
      isSetSupported: (name: string, version?: string) => isSetSupported(host.conditions, name, version),
    },
    get officeTheme() {
      return THEMES[host.conditions.theme];
    },
  };
}

class UndoGroup {}

function connect({ OfficeExtension, JSON: clientJson }: ClientGlobals & { JSON: JSON }, connection: Connection): void {
  const session = new OfficeExtension.SessionBase();
  session._createRequestExecutorOrNull = () => ({
    executeAsync: async (customData, flags, { Body }) => {
      const group = customData instanceof UndoGroup ? customData : undefined;
      return clientJson.parse(await connection.exchange(JSON.stringify(Body), flags, group));
    },
  });
  OfficeExtension.SessionBase._overrideSession = session;
  OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  OfficeExtension._testSetRichApiMessageReadyImpl(() => Promise.resolve());
}

/** The packaged client is older than `mergeUndoGroup` and drops the option, so it is passed on beside each request. */
function addUndoGroups({ Excel }: ClientGlobals, host: Host): void {
  const { run } = Excel;
  Excel.run = (...args) => {
    const [options, batch] = args;
    if (typeof options === "function" || !options.mergeUndoGroup || !batch) return run(...args);
    if (!isSetSupported(host.conditions, "ExcelApi", "1.20")) throw new Error("mergeUndoGroup needs ExcelApi 1.20.");
    return run(options, (context) => batch(Object.assign(context, { _customData: new UndoGroup() })));
  };
}
