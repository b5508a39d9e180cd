package dev.baton.check.model.text;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods of {@link Pattern} and {@link Matcher} that take or give functions and streams. */
@RunsAs(Origin.JDK)
public final class PatternCalls {
  private PatternCalls() {}

  public static Predicate<String> asPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).find();
  }

  public static Predicate<String> asMatchPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).matches();
  }

  public static Stream<String> splitAsStream(Pattern pattern, CharSequence text) {
    return Arrays.stream(pattern.split(text.toString()));
  }

  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
    Objects.requireNonNull(replacer);
    StringBuilder text = new StringBuilder();
    for (matcher.reset(); matcher.find(); ) {
      matcher.appendReplacement(text, replacer.apply(matcher));
    }
    return matcher.appendTail(text).toString();
  }
}
