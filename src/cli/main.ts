#!/usr/bin/env node
import { offerThreads } from "../threads/offer-threads";
import { run } from "./run";
import { processTerminal } from "./terminal";

offerThreads();

// Setting the code, where process.exit() would quit at once, lets long output drain into a pipe.
void run(process.argv.slice(2), processTerminal()).then((code) => (process.exitCode = code));
