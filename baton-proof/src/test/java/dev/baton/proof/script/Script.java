package dev.baton.proof.script;

/**
 * What a scenario's processes do: {@code before > A's calls | B's calls | ... > after}. The calls
 * before and after are made with nothing else running, and may be left out with both arrows.
 */
public record Script(String before, String[] processes, String after) {
  public static final char BEFORE = 'Y';
  public static final char AFTER = 'Z';

  public static Script parse(String text) {
    String[] parts = (text.contains(">") ? text : ">" + text + ">").split(">", -1);
    return new Script(parts[0], parts[1].split("\\|"), parts[2]);
  }

  public static char nameOf(int process) {
    return (char) ('A' + process);
  }
}
