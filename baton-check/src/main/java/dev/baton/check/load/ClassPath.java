package dev.baton.check.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads files from a list of folders and jars, as the JVM's own class path would. */
final class ClassPath implements AutoCloseable {
  /** A file that was found. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by hand.
  record Found(byte[] bytes, boolean inJar) {}

  private final List<Path> entries;

  /** The answer to each question so far, or null where there was no file. */
  private final Map<String, @Nullable Found> answers = new HashMap<>();

  private @Nullable URLClassLoader files;

  ClassPath(List<Path> entries) {
    this.entries = List.copyOf(entries);
    files = newLoader(entries);
  }

  /** An entry's URL depends on whether it is a folder now. */
  private static URLClassLoader newLoader(List<Path> entries) {
    URL[] urls = new URL[entries.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = entries.get(i).toAbsolutePath().toUri().toURL();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls, null);
  }

  /** The first file of a name. */
  synchronized @Nullable Found find(String file) {
    Found found = look(file);
    answers.put(file, found);
    return found;
  }

  synchronized List<byte[]> readEach(String file) {
    List<byte[]> contents = new ArrayList<>();
    try {
      for (URL url : Collections.list(open().findResources(file))) {
        URLConnection connection = url.openConnection();
        connection.setUseCaches(false);
        contents.add(readAll(connection.getInputStream(), file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  /**
   * Opens the path again after {@link #close}, and returns whether {@link #find} would still give
   * every answer that it has given. It compares contents, since a build may keep a file's date.
   */
  synchronized boolean reopen() {
    files = newLoader(entries);
    try {
      return answers.entrySet().stream()
          .allMatch(answer -> isSame(answer.getValue(), look(answer.getKey())));
    } catch (UncheckedIOException unreadable) {
      return false;
    }
  }

  private static boolean isSame(@Nullable Found then, @Nullable Found now) {
    return (then == null || now == null)
        ? (then == null && now == null)
        : (then.inJar == now.inJar && Arrays.equals(then.bytes, now.bytes));
  }

  private @Nullable Found look(String file) {
    URL url = open().findResource(file);
    // The loader's own stream keeps a jar open for the next file.
    return url == null
        ? null
        : new Found(
            readAll(open().getResourceAsStream(file), file), url.getProtocol().equals("jar"));
  }

  /** A closed loader would find nothing, which must not pass for an answer. */
  private URLClassLoader open() {
    if (files == null) {
      throw new IllegalStateException("the class path is closed");
    }
    return files;
  }

  static byte[] readAll(@Nullable InputStream stream, String file) {
    try (stream) {
      if (stream == null) {
        throw new IOException("cannot read " + file);
      }
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized void close() {
    try (URLClassLoader _ = files) {
      files = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
