package org.bearingadvisor.web;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Names;
import org.bearingadvisor.json.Json;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Turns whatever goes wrong into one answer: JSON for the API, a page for a person. */
final class Failures {
  private final Site site;
  private final Guard guard;

  Failures(Site site, Guard guard) {
    this.site = site;
    this.guard = guard;
  }

  void answer(Throwable fault, Context http) {
    Failure failure = describe(fault, http);
    Exchange exchange = new Exchange(http, site, guard).status(failure.status());
    if (failure.status() == 401) {
      exchange.header("WWW-Authenticate", "Bearer");
    }
    if (Exchange.isApi(http)) {
      exchange.send(failure.json());
    } else if (exchange.wantsPart()) {
      exchange.page("part/failure", failure);
    } else if (failure.status() == 403 || (guard.shared() && !guard.hasToken(http))) {
      // A stranger gets neither the style sheet nor the state of the rules.
      exchange.page("locked", failure);
    } else {
      exchange.page("failure", failure);
    }
  }

  private Failure describe(Throwable fault, Context http) {
    if (fault instanceof InputException input) {
      return Failure.of(input);
    }
    String request = Names.quote(http.req().getMethod() + " " + http.path());
    if (fault instanceof HttpResponseException unrouted && unrouted.getStatus() < 500) {
      if (unrouted.getStatus() == 405) {
        String allowed = String.join(", ", unrouted.getDetails().values());
        http.header("Allow", allowed);
        return new Failure(405, null, request + " is not offered; use " + allowed);
      }
      return new Failure(
          unrouted.getStatus(),
          null,
          "there is nothing at "
              + request
              + (Exchange.isApi(http) ? "; /api/openapi.json lists the routes" : ""));
    }
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    site.log().accept("error: " + request + " failed: " + trace);
    return new Failure(
        500,
        null,
        "the advisor failed, which is a fault in it and not in your input; its log has the details");
  }

  /**
   * For what Jetty refuses before any route is asked: a broken address, headers that are too long.
   */
  static boolean answerMalformed(Request request, Response response, Callback done) {
    int status = response.getStatus();
    String message =
        status == 414 || status == 431
            ? "the address or the headers are too long; shorten them"
            : status < 500
                ? "the request is not well-formed HTTP"
                : "the server could not take the request";
    response.getHeaders().put("Content-Type", Exchange.JSON);
    response.write(
        true, ByteBuffer.wrap(Json.lineBytes(new Failure(status, null, message).json())), done);
    return true;
  }
}
