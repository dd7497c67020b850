package org.bearingadvisor.web;

import com.fasterxml.jackson.databind.JsonNode;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.bearingadvisor.advice.Advisor;
import org.bearingadvisor.engine.LiveRules;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.TextFiles;
import org.bearingadvisor.json.Json;
import org.bearingadvisor.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** One request and its answer. It takes the rules once, and so sees one rule set throughout. */
public final class Exchange {
  static final int MOST_BYTES = 1 << 20;
  static final String JSON = "application/json";
  static final String HTML = "text/html; charset=utf-8";
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  private final Context http;
  private final Guard guard;
  private final LiveRules.State rules;
  private final Advisor advisor;

  Exchange(Context http, Site site, Guard guard) {
    this.http = http;
    this.guard = guard;
    this.rules = site.rules().state();
    this.advisor = new Advisor(rules.rules(), site.catalog());
  }

  static boolean isApi(Context http) {
    return (http.path() + "/").startsWith("/api/");
  }

  public Advisor advisor() {
    return advisor;
  }

  /** Why the rule files as they stand are not in force; null where they are. */
  public @Nullable String rulesError() {
    InputException error = rules.error();
    return error == null ? null : error.getMessage();
  }

  public String pathPart(String name) {
    return http.pathParam(name);
  }

  public Params query() {
    return Params.parse(http.queryString());
  }

  /** The body as a form. A body can be read once. */
  public Params form() {
    return Params.parse(new String(body(), StandardCharsets.UTF_8));
  }

  /** The body as JSON, whatever its declared type. A body can be read once. */
  public JsonNode json() {
    return JsonInput.parse(TextFiles.decode(body(), "the request body"), "the request body");
  }

  private byte[] body() {
    try {
      if (http.req().getContentLengthLong() <= MOST_BYTES) {
        byte[] bytes = http.req().getInputStream().readNBytes(MOST_BYTES + 1);
        if (bytes.length <= MOST_BYTES) {
          return bytes;
        }
      }
    } catch (IOException cutOff) {
      throw new InputException("the request body was cut off; send it again");
    }
    throw new Refusal(413, null, "the request body is over 1 MiB, which is the most that is taken");
  }

  /** Whether a page asks for a part of itself. */
  public boolean wantsPart() {
    return http.header("HX-Request") != null;
  }

  /** Refuses the request unless it has the token; {@code what} is the subject of the message. */
  public void requireToken(String what) {
    guard.requireToken(http, what);
  }

  public Exchange status(int status) {
    http.status(status);
    return this;
  }

  public Exchange header(String name, String value) {
    http.header(name, value);
    return this;
  }

  public void send(JsonNode json) {
    send(JSON, Json.lineBytes(json));
  }

  public void send(String type, String text) {
    send(type, text.getBytes(StandardCharsets.UTF_8));
  }

  private void send(String type, byte[] body) {
    http.contentType(type).result(body).res().setContentLength(body.length);
  }

  /** Sends a file for the browser to save; the name must be plain ASCII. */
  public void download(String name, String type, String text) {
    header("Content-Disposition", "attachment; filename=\"" + name + "\"").send(type, text);
  }

  /** Renders a template under {@code web/}, which may declare {@code frame} and {@code view}. */
  public void page(String template, Object view) {
    String query = http.queryString();
    Frame frame =
        new Frame(
            http.path() + (query == null ? "" : "?" + query), rulesError(), guard.hasToken(http));
    StringOutput html = new StringOutput();
    TEMPLATES.render("web/" + template + ".jte", Map.of("frame", frame, "view", view), html);
    send(HTML, html.toString());
  }

  public void redirect(String address) {
    if (wantsPart()) {
      header("HX-Redirect", address);
    } else {
      status(303).header("Location", address);
    }
  }
}
