package org.bearingadvisor.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingadvisor.advice.Advisor;

/** Takes the figures of docs/performance.md: all of them, or the parts that are named. */
public final class Benchmarks {
  private interface Part {
    void run(Path scratch) throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("reload", Reloads::run);
    parts.put("cold", ColdStart::run);
    parts.put("warm", scratch -> WarmPaths.run());
    parts.put("batch", LongBatch::run);
    parts.put("server", ServerLoad::selections);
    parts.put("searches", ServerLoad::withSearches);
    List<String> asked = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
    if (!parts.keySet().containsAll(asked)) {
      throw new IllegalArgumentException("the parts are " + parts.keySet() + ", not " + asked);
    }
    describe();
    for (String name : asked) {
      Path scratch = Files.createTempDirectory("benchmark");
      try {
        parts.get(name).run(scratch);
      } finally {
        try (Stream<Path> made = Files.walk(scratch)) {
          for (Path path : made.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    }
  }

  private static void describe() {
    Advisor advisor = Advisor.shipped();
    print(
        "%d rules, %d bearings; Java %s, %d processors, load %.1f",
        advisor.rules().rules().size(),
        advisor.catalog().bearings().size(),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
