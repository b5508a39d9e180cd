package dev.baton.cli.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The program that the user named, ready to be loaded.
 *
 * @param namedClasses the class that was named, or the top-level classes of the file that was
 * @param classes what was compiled just now, by binary name; nothing if the user named a class
 * @param sourceTexts their sources, each by its place in a tree of packages
 * @param classPath whatever else it needs, except baton-core
 */
public record Compiled(
    String mainClass,
    List<String> namedClasses,
    Map<String, byte[]> classes,
    Map<String, String> sourceTexts,
    List<Path> classPath) {}
