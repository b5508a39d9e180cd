package dev.baton.check.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Which classes have models, by internal name. The checker's own {@code models.properties} explains
 * the format; the program's class path may add to it.
 *
 * @param replacements the model that takes the place of each class
 * @param replaced the same, the other way round
 * @param patches for each class, one whose static methods take the place of some of its members
 */
record ModelTable(
    Map<String, String> replacements, Map<String, String> replaced, Map<String, String> patches) {
  static final String PROGRAM_FILE = "META-INF/baton/models.properties";
  private static final String OWN_FILE = "/dev/baton/check/model/models.properties";

  static ModelTable read(List<byte[]> programFiles) {
    Map<String, String> replacements = new HashMap<>();
    Map<String, String> patches = new HashMap<>();
    byte[] own = ClassPath.readAll(ModelTable.class.getResourceAsStream(OWN_FILE), OWN_FILE);
    add(own, Names.MODELS, replacements, patches);
    for (byte[] file : programFiles.reversed()) {
      add(file, "", replacements, patches);
    }
    Map<String, String> replaced = new HashMap<>();
    replacements.forEach((target, model) -> replaced.put(model, target));
    return new ModelTable(replacements, replaced, patches);
  }

  private static void add(
      byte[] file, String prefix, Map<String, String> replacements, Map<String, String> patches) {
    Properties lines = new Properties();
    try {
      lines.load(new ByteArrayInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> keys = new ArrayList<>(lines.stringPropertyNames());
    keys.sort(Comparator.comparing(key -> !lines.getProperty(key).isBlank())); // Removals first.
    for (String key : keys) {
      String model = lines.getProperty(key).strip().replace('.', '/');
      boolean patch = key.endsWith("+");
      String target = (patch ? key.substring(0, key.length() - 1) : key).replace('.', '/');
      Map<String, String> table = patch ? patches : replacements;
      if (model.isEmpty()) {
        table.keySet().removeIf(name -> name.startsWith(target));
      } else {
        table.put(target, prefix + model);
      }
    }
  }

  /** The model of a class or of one nested in it, whether or not there is such a model class. */
  @Nullable String modelOf(String name) {
    return translate(replacements, name);
  }

  /** The name that a class goes by once models have taken their places. */
  String targetOf(String name) {
    String target = translate(replaced, name);
    return target == null ? name : target;
  }

  private static @Nullable String translate(Map<String, String> table, String name) {
    String outer = Names.outermost(name);
    String other = table.get(outer);
    return other == null ? null : other + name.substring(outer.length());
  }
}
