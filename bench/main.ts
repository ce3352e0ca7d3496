import os from "node:os";
import { parseArgs } from "node:util";
import { benchmarkEfficiency } from "./efficiency";
import { benchmarkMemory } from "./memory";
import { benchmarkReading } from "./reading";
import { benchmarkSheetRoundTrip } from "./sheet-round-trip";
import { benchmarkSpeed } from "./speed";

const USAGE = `Usage: npm run bench -- [PART...] [--cases FILE] [--only PATTERN] [--timeout SECONDS]
The parts are speed (the default, which the options are for), memory, efficiency, reading and sheet.`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: { type: "string" }, only: { type: "string" }, timeout: { type: "string", default: "120" } },
});

const PARTS: Record<string, () => void | Promise<void>> = {
  speed: async () => {
    if (!(await benchmarkSpeed({ ...flags, timeoutMs: 1000 * Number(flags.timeout) }))) process.exitCode = 1;
  },
  memory: benchmarkMemory,
  efficiency: benchmarkEfficiency,
  reading: benchmarkReading,
  sheet: benchmarkSheetRoundTrip,
};

async function main(parts: string[]): Promise<void> {
  if (!parts.every((part) => Object.hasOwn(PARTS, part)) || !(Number(flags.timeout) > 0)) {
    console.error(USAGE);
    process.exitCode = 2;
    return;
  }
  const cores = os.cpus();
  console.log(`Node ${process.version}, ${os.type()} ${os.arch()}, ${cores.length} × ${cores[0].model}`);
  for (const part of parts) await PARTS[part]();
}

void main(positionals.length > 0 ? positionals : ["speed"]);
