package dev.baton.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A plausible mistake, seeded into a copy of one source file.
 *
 * @param scenario the name of the scenario that must catch it
 * @param quick whether it belongs to the slice that every build runs
 */
record Fault(String name, String file, String scenario, boolean quick, String right, String wrong) {
  static final List<Fault> ALL = read();

  private static List<Fault> read() {
    List<String> lines = Project.table("faults.txt");
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 4) {
      String[] place = lines.get(i + 1).strip().split(", ");
      faults.add(
          new Fault(
              lines.get(i),
              "dev/baton/" + place[0] + ".java",
              place[1],
              place[place.length - 1].equals("quick"),
              lines.get(i + 2).strip().substring(1).strip(),
              lines.get(i + 3).strip().substring(1).strip()));
    }
    return faults;
  }

  /** The file's text with the fault in it. White space does not count in finding the place. */
  String seeded() {
    String text = Core.source(file);
    String pattern =
        Arrays.stream(right.split(" +")).map(Pattern::quote).collect(Collectors.joining("\\s*"));
    List<MatchResult> places = Pattern.compile(pattern).matcher(text).results().toList();
    if (places.size() != 1) {
      throw new IllegalStateException(
          "the fault \"%s\" no longer applies: %s has `%s` %d times, not once. Mend faults.txt"
              .formatted(name, file, right, places.size()));
    }
    MatchResult place = places.getFirst();
    String lineBreaks = place.group().replaceAll("[^\n]", ""); // Traces keep their line numbers.
    return text.substring(0, place.start()) + wrong + lineBreaks + text.substring(place.end());
  }

  @Override
  public String toString() {
    return name;
  }
}
