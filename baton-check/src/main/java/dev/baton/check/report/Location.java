package dev.baton.check.report;

/**
 * A place in the program.
 *
 * @param className the binary name, as in a stack trace
 * @param file the source file's name without its folder; empty if the class does not say
 * @param line from 1; 0 if the class does not say
 */
public record Location(String className, String method, String file, int line) {
  @Override
  public String toString() {
    return (file.isEmpty() ? className : file) + (line > 0 ? ":" + line : "");
  }
}
