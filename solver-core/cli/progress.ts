const BAR_WIDTH = 24;

export interface Progress {
  advance(failed: boolean): void;
  close(): void;
}

/** A bar on standard error, drawn only if that is a terminal and wiped at the end. */
export function showProgress(total: number, stream: NodeJS.WriteStream = process.stderr): Progress {
  const started = performance.now();
  let [done, failures] = [0, 0];
  const write = (text: string) => void (stream.isTTY && stream.write(`\r\u001b[K${text}`));

  function draw(): void {
    const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / Math.max(1, total))).padEnd(BAR_WIDTH, ".");
    const secondsLeft = ((performance.now() - started) / 1000) * (total / done - 1);
    const phrases = [`[${bar}] ${done} of ${total} runs`];
    if (failures > 0) phrases.push(`${failures} failed`);
    if (done > 0 && secondsLeft >= 1) phrases.push(`about ${Math.round(secondsLeft)} s left`);
    write(phrases.join(", ").slice(0, (stream.columns || 80) - 1));
  }

  draw();
  return {
    advance(failed) {
      done++;
      if (failed) failures++;
      draw();
    },
    close: () => write(""),
  };
}
