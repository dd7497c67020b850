package org.bearingadvisor.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times a batch, in a heap that could hold only a small part of its answers. */
final class LongBatch {
  private static final int DUTIES = 10_000;
  private static final String HEAP = "-Xmx128m";

  private LongBatch() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Path duties =
        Files.writeString(
            scratch.resolve("duties.jsonl"),
            String.join("", Workload.jsonLines(Workload.mixed(DUTIES))));
    ProcessBuilder batch = Launcher.advisor("batch", duties.toString(), "--format=json");
    batch.environment().put("JAVA_OPTS", HEAP);

    long start = System.nanoTime();
    Process process = batch.start();
    long bytes = 0;
    int lines = 0;
    try (InputStream answers = process.getInputStream()) {
      byte[] buffer = new byte[1 << 16];
      for (int read = answers.read(buffer); read >= 0; read = answers.read(buffer)) {
        bytes += read;
        for (int i = 0; i < read; i++) {
          lines += buffer[i] == '\n' ? 1 : 0;
        }
      }
    }
    if (process.waitFor() != 0 || lines != DUTIES) {
      throw new IllegalStateException("status " + process.exitValue() + ", " + lines + " answers");
    }
    Benchmarks.print(
        "batch of %d duties: %.1f s, %.0f MB of JSON, under %s",
        DUTIES, Benchmarks.secondsSince(start), bytes / 1e6, HEAP);
  }
}
