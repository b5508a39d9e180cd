package dev.baton.check.explore;

import java.nio.file.Path;
import java.util.List;

/**
 * A compiled program. Baton's own classes are found without being on either path.
 *
 * @param ownCode the folders and jars whose lines a trace shows; searched first
 * @param libraries the rest of the class path
 * @param mainClass the binary name of a class with a main method, static or not
 */
public record Program(
    List<Path> ownCode, List<Path> libraries, String mainClass, List<String> arguments) {}
