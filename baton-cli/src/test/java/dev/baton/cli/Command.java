package dev.baton.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One use of the command, in this JVM. */
record Command(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("baton.root", "..")).normalize();

  static Command baton(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Baton.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(words).map(Object::toString).toArray(String[]::new));
    return new Command(status, out.toString(), err.toString());
  }

  JsonObject json() {
    if (out.isEmpty()) {
      throw new AssertionError("no report: " + this);
    }
    return JsonParser.parseString(out).getAsJsonObject();
  }

  String result() {
    return json().get("result").getAsString();
  }
}
