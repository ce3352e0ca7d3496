/** The world outside a command, apart from its files. */
export interface Terminal {
  /** Standard output, for the answer. */
  print(text: string): void;
  /** Standard error, for everything else. */
  warn(text: string): void;
  /** Shows a line that the next one replaces, if a person is watching. "" removes it. */
  status(text: string): void;
  /** Calls `listener` at the next Ctrl+C instead of quitting, until the returned function is called. */
  onInterrupt(listener: () => void): () => void;
}

const CLEAR_LINE = "\r\x1b[K";

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    stderr.write(`The output could not be written: ${error.message}\n`);
    process.exit(2);
  });
  return {
    print: (text) => stdout.write(`${printable(text)}\n`),
    warn: (text) => stderr.write(`${printable(text)}\n`),
    status: (text) => stderr.isTTY && stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1)),
    onInterrupt(listener) {
      process.once("SIGINT", listener);
      return () => process.off("SIGINT", listener);
    },
  };
}

/** Labels come from other people's files, and a control character in one could command the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}
