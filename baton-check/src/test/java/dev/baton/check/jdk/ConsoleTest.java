package dev.baton.check.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.report.Step;
import dev.baton.check.terms.Result;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a trace shows as printed is what a real stream would have been given. */
class ConsoleTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void modelPrintsAsARealStreamDoes(int seed) throws InterruptedException {
    var bytes = new ByteArrayOutputStream();
    Printer.print(new PrintStream(bytes, true, UTF_8), seed);

    Report report = Checks.check(Printer.class, false, List.of(), "" + seed);

    assertThat(report.result()).as(report.summary()).isEqualTo(Result.ASSERTION);
    assertThat(report.trace().steps().stream().map(Step::output).collect(joining()))
        .isEqualTo(bytes.toString(UTF_8));
  }

  /** Fails in the end, since only a fault has a trace. */
  static final class Printer {
    private Printer() {}

    public static void main(String[] arguments) throws InterruptedException {
      int seed = Integer.parseInt(arguments[0]);
      print(seed % 2 == 0 ? System.out : System.err, seed);
      throw new AssertionError();
    }

    static void print(PrintStream out, int seed) throws InterruptedException {
      Script script = new Script(seed);
      Object[] values = {null, "é", 1.5f, 'c', List.of(1), new StringBuilder("b")};
      // With interrupts each operation is a step, and a trace tells only so much of one step.
      script
          .withInterrupts()
          .act("print", () -> out.print(script.oneOf(values)))
          .act("println", () -> out.println(script.oneOf(values)))
          .act("null text", () -> out.println(new Nameless()))
          .act("no text", () -> out.print((String) null))
          .act("no text line", () -> out.println((String) null))
          .act("line", out::println)
          .act("boolean", () -> out.println(script.flip()))
          .act("char", () -> out.print((char) ('a' + script.below(9))))
          .act("int", () -> out.print(script.below(9)))
          .act("long", () -> out.println(1L << 40))
          .act("float", () -> out.print(0.1f))
          .act("double", () -> out.println(0.1))
          .act("chars", () -> out.println(script.flip() ? new char[] {'x', 'y'} : null))
          .act("printf", () -> out.printf("%s|%5s%n", script.oneOf(values), script.oneOf(values)))
          .act("locale", () -> out.format(Locale.GERMANY, "%,.1f", 1234.5))
          .act("bad format", () -> out.printf(String.valueOf(script.oneOf("%d", "%", "%s")), "x"))
          .act("append", () -> out.append(script.flip() ? "text" : null).append('!'))
          .act("part", () -> out.append(script.flip() ? "text" : null, 1, script.below(6)))
          .act("byte", () -> out.write('a' + 256 * script.below(2)))
          .act("bytes", () -> out.write(new byte[] {'p', 'q'}, script.below(2), script.below(3)))
          .act("all bytes", () -> out.write("é".getBytes(UTF_8)))
          .act("flush", out::flush)
          .ask("error", out::checkError);
      out.print(script.inOneThread().play(150));
    }
  }

  private static final class Nameless {
    @Override
    @SuppressWarnings("ToStringReturnsNull")
    public String toString() {
      return null;
    }
  }
}
