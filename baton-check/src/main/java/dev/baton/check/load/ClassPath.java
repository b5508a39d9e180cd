package dev.baton.check.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads files from a list of folders and jars, as the JVM's own class path would. */
final class ClassPath implements AutoCloseable {
  private final URLClassLoader files;

  ClassPath(List<Path> entries) {
    URL[] urls = new URL[entries.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = entries.get(i).toAbsolutePath().toUri().toURL();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    files = new URLClassLoader(urls, null);
  }

  @Nullable URL find(String file) {
    return files.findResource(file);
  }

  /** Reads a file that {@link #find} has found, keeping its jar open for the next. */
  byte[] read(String file) {
    return readAll(files.getResourceAsStream(file), file);
  }

  List<byte[]> readEach(String file) {
    List<byte[]> contents = new ArrayList<>();
    try {
      for (URL url : Collections.list(files.findResources(file))) {
        URLConnection connection = url.openConnection();
        connection.setUseCaches(false);
        contents.add(readAll(connection.getInputStream(), file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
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
  public void close() {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
