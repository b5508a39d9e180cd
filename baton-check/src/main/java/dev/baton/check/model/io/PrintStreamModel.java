package dev.baton.check.model.io;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Context;
import dev.baton.check.vm.Feature;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link PrintStream}. There are two, and the text of both goes to the trace. */
@RunsAs(Origin.JDK)
public final class PrintStreamModel extends OutputStream implements Appendable {
  private static final PrintStreamModel CONSOLE = new PrintStreamModel();

  private static final PrintStreamModel ERRORS = new PrintStreamModel();

  private PrintStreamModel() {}

  public static PrintStream console() {
    return (PrintStream) (Object) CONSOLE;
  }

  public static PrintStream errors() {
    return (PrintStream) (Object) ERRORS;
  }

  private void emit(String text) {
    if (Vm.has(Feature.STREAM_MONITORS)) {
      synchronized (this) {
        Vm.print(text);
      }
    } else {
      Vm.print(text);
    }
  }

  public void print(@Nullable Object value) {
    emit(String.valueOf(String.valueOf(value)));
  }

  public void println(@Nullable Object value) {
    emit(value + "\n");
  }

  public void println() {
    println("");
  }

  public void print(@Nullable String value) {
    print((Object) value);
  }

  public void println(@Nullable String value) {
    println((Object) value);
  }

  public void print(boolean value) {
    print(String.valueOf(value));
  }

  public void println(boolean value) {
    println(String.valueOf(value));
  }

  public void print(char value) {
    print(String.valueOf(value));
  }

  public void println(char value) {
    println(String.valueOf(value));
  }

  public void print(int value) {
    print(String.valueOf(value));
  }

  public void println(int value) {
    println(String.valueOf(value));
  }

  public void print(long value) {
    print(String.valueOf(value));
  }

  public void println(long value) {
    println(String.valueOf(value));
  }

  public void print(float value) {
    print(String.valueOf(value));
  }

  public void println(float value) {
    println(String.valueOf(value));
  }

  public void print(double value) {
    print(String.valueOf(value));
  }

  public void println(double value) {
    println(String.valueOf(value));
  }

  public void print(char[] value) {
    print(String.valueOf(value));
  }

  public void println(char[] value) {
    println(String.valueOf(value));
  }

  public PrintStreamModel printf(String format, Object[] arguments) {
    return printf(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
  }

  /** The real stream is locked while its arguments make their text, which matters if they wait. */
  public PrintStreamModel printf(Locale locale, String format, Object[] arguments) {
    if (Vm.has(Feature.STREAM_MONITORS)) {
      synchronized (this) {
        return append(String.format(locale, format, arguments));
      }
    }
    boolean heldBefore = Context.setHoldsConsole(true);
    try {
      return append(String.format(locale, format, arguments));
    } finally {
      Context.setHoldsConsole(heldBefore);
    }
  }

  public PrintStreamModel format(String format, Object[] arguments) {
    return printf(format, arguments);
  }

  public PrintStreamModel format(Locale locale, String format, Object[] arguments) {
    return printf(locale, format, arguments);
  }

  @Override
  public PrintStreamModel append(@Nullable CharSequence text) {
    print(text);
    return this;
  }

  @Override
  public PrintStreamModel append(@Nullable CharSequence text, int from, int to) {
    return append(String.valueOf(text).substring(from, to));
  }

  @Override
  public PrintStreamModel append(char letter) {
    return append(String.valueOf(letter));
  }

  @Override
  public void write(int letter) {
    print((char) (letter & 0xFF));
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    Objects.checkFromIndexSize(from, count, bytes.length);
    print(new String(bytes, from, count, StandardCharsets.UTF_8));
  }

  @Override
  public void flush() {}

  public boolean checkError() {
    return false;
  }

  public Charset charset() {
    return StandardCharsets.UTF_8;
  }
}
