import module java.base;

/** Gives google-java-format every module's sources. Maven's own JDK may be too old to parse them. */
void main(String[] arguments) throws IOException {
  List<String> words = new ArrayList<>(List.of(arguments));
  PathMatcher sources = FileSystems.getDefault().getPathMatcher("glob:./**/src/*/java/**.java");
  try (Stream<Path> files = Files.walk(Path.of("."))) {
    files.filter(sources::matches).forEach(file -> words.add(file.toString()));
  }
  ToolProvider formatter = ToolProvider.findFirst("google-java-format").orElseThrow();
  int status = formatter.run(System.out, System.err, words.toArray(String[]::new));
  if (status != 0) {
    IO.println("Format these files with: mvn -N -Plint validate -Dformatter=--replace");
  }
  System.exit(status);
}
