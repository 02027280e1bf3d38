const REFRESH_MILLISECONDS = 200;
const CLEAR_LINE = "\r\u001b[K";

/** Keeps one line up to date, on a terminal only. The function returned takes it away. */
export function showProgressLine(describe: (seconds: number) => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => undefined;
  const began = performance.now();
  const timer = setInterval(() => {
    const line = describe((performance.now() - began) / 1000);
    // A line that wrapped could not be written over.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REFRESH_MILLISECONDS);
  return () => {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  };
}
