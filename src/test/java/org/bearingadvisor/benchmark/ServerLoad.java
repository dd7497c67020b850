package org.bearingadvisor.benchmark;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.bearingadvisor.advice.Advisor;
import org.bearingadvisor.duty.Duty;

/** Starts a server on loopback, and has clients select without pause while a rule is edited. */
final class ServerLoad {
  private static final int CLIENTS = 16;
  private static final int DUTIES = 1000;
  private static final int SECONDS = 60;
  private static final int SECONDS_BETWEEN_EDITS = 5;
  private static final int PATIENCE_MS = 20_000;
  private static final String READY = "Serving at ";

  private final URL route;
  private final String name;
  private final List<String> duties;
  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicInteger answered = new AtomicInteger();
  private final AtomicInteger errors = new AtomicInteger();
  private final AtomicInteger mixed = new AtomicInteger();
  private final Set<Integer> ruleSets = ConcurrentHashMap.newKeySet();

  private ServerLoad(URL route, String name, List<Duty> duties) {
    this.route = route;
    this.name = name;
    this.duties = Workload.jsonLines(duties);
  }

  /** With the duties for which the catalog has a bearing. */
  static void selections(Path scratch)
      throws IOException, InterruptedException, ExecutionException {
    Advisor advisor = Advisor.shipped();
    List<Duty> met =
        Workload.mixed(DUTIES).stream()
            .filter(duty -> advisor.select(duty).pick().isPresent())
            .toList();
    run(scratch, "server (%d duties that have a pick)".formatted(met.size()), met);
  }

  /** With all the duties, so that some are searched for near misses. */
  static void withSearches(Path scratch)
      throws IOException, InterruptedException, ExecutionException {
    run(scratch, "server (all %d duties)".formatted(DUTIES), Workload.mixed(DUTIES));
  }

  private static void run(Path scratch, String name, List<Duty> duties)
      throws IOException, InterruptedException, ExecutionException {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    PlantRules plant = new PlantRules(scratch);
    Process server =
        Launcher.advisor(
                "serve",
                "--host=127.0.0.1",
                "--port=0",
                "--data=" + scratch.resolve("data"),
                "--local-rules=" + plant.folder())
            .redirectError(Redirect.DISCARD)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    try (BufferedReader said = server.inputReader(StandardCharsets.UTF_8)) {
      String first = said.readLine();
      if (first == null || !first.startsWith(READY + "http://127.0.0.1:")) {
        throw new IllegalStateException("the server did not start: " + first);
      }
      URL route = URI.create(first.substring(READY.length())).resolve("/api/select").toURL();
      new ServerLoad(route, name, duties).load(plant);
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private void load(PlantRules plant) throws IOException, InterruptedException, ExecutionException {
    long start = System.nanoTime();
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    List<Future<?>> clients = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      clients.add(pool.submit(() -> askUntil(start)));
    }
    pool.shutdown();
    List<Integer> rates = new ArrayList<>();
    int before = 0;
    while (!pool.awaitTermination(SECONDS_BETWEEN_EDITS, TimeUnit.SECONDS)) {
      plant.edit();
      int now = answered.get();
      rates.add((now - before) / SECONDS_BETWEEN_EDITS);
      before = now;
    }
    for (Future<?> client : clients) {
      client.get();
    }
    Benchmarks.print(
        "%s, %d clients for %d s: %.0f selections a second, %d errors, %d mixed, %d rule sets",
        name,
        CLIENTS,
        SECONDS,
        answered.get() / Benchmarks.secondsSince(start),
        errors.get(),
        mixed.get(),
        ruleSets.size());
    Benchmarks.print("server, a second in each %d s: %s", SECONDS_BETWEEN_EDITS, rates);
  }

  private void askUntil(long start) {
    while (Benchmarks.secondsSince(start) < SECONDS) {
      try {
        Set<Integer> edits =
            PlantRules.editsIn(post(duties.get(sent.getAndIncrement() % duties.size())));
        ruleSets.addAll(edits);
        (edits.size() == 1 ? answered : mixed).incrementAndGet();
      } catch (IOException refused) {
        if (errors.getAndIncrement() == 0) {
          Benchmarks.print("server, first error: %s", refused);
        }
      }
    }
  }

  private String post(String duty) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) route.openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(PATIENCE_MS);
    connection.setReadTimeout(PATIENCE_MS);
    connection.setRequestProperty("Content-Type", "application/json");
    connection.setDoOutput(true);
    try (OutputStream body = connection.getOutputStream()) {
      body.write(duty.getBytes(StandardCharsets.UTF_8));
    }
    try (InputStream answer = connection.getInputStream()) {
      // The marks are ASCII, and this way of reading takes the least from the server's processors.
      byte[] bytes = new byte[connection.getContentLength()];
      new DataInputStream(answer).readFully(bytes);
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
