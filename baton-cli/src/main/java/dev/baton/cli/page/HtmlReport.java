package dev.baton.cli.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.baton.check.render.Json;
import dev.baton.check.render.JsonReport;
import dev.baton.check.render.Screen;
import dev.baton.check.render.TextReport;
import dev.baton.check.render.Words;
import dev.baton.check.report.Location;
import dev.baton.check.report.Report;
import dev.baton.check.report.Step;
import dev.baton.check.source.Sources;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A report as one page that needs nothing else. The user's text travels as JSON, and the page's
 * script puts it into text nodes only. The page's policy allows no other script and no request.
 */
public final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  public static String render(String title, Report report, Sources sources) {
    String script = resource("report.js");
    Map<String, String> slots =
        Map.of(
            "title", escape(Words.inert(title)),
            "style", resource("report.css"),
            "script", script,
            "scriptHash", sha256(script),
            "text", escape(TextReport.render(report, sources, Screen.PLAIN)),
            "data", Json.line(data(report, sources)));
    // In one pass, so that what looks like a slot in the user's text is left alone.
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  private static JsonObject data(Report report, Sources sources) {
    JsonObject data = JsonReport.of(report, sources);
    data.addProperty("coverage", Words.coverage(report));
    JsonObject files = new JsonObject();
    JsonArray remarks = new JsonArray();
    for (Step step : report.trace().steps()) {
      Location location = step.location();
      remarks.add(Json.strings(Words.remarks(step, sources.line(location))));
      if (location != null && !files.has(Sources.pathOf(location))) {
        files.add(Sources.pathOf(location), Json.strings(sources.file(location)));
      }
    }
    data.add("files", files);
    data.add("remarks", remarks);
    if (report.result() == Result.DEADLOCK && !report.trace().waits().isEmpty()) {
      data.add("waitFor", Layout.rightwards(Picture.ofWaits(report.trace())));
    }
    if (report.diagram() != null) {
      data.add("diagram", Layout.downwards(Picture.ofStates(report.diagram())));
    }
    return data;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      // A browser hashes the script after it has made this same change.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
