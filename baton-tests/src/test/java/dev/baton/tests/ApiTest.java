package dev.baton.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import dev.baton.cli.Baton;
import dev.baton.net.wire.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Holds all that is promised to users against the listings in api/. A line that goes or changes is
 * a break; a line that comes is a new promise. {@code -Dbaton.regenerate} writes the listings anew.
 */
class ApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"baton-core", "baton-check", "baton-junit", "baton-net"})
  void aLibraryExportsWhatIsListed(String module) throws IOException {
    assertListed(module, JavaApi.of(module));
  }

  @Test
  void theCommandHasTheListedOptionsAndExitCodes() throws IOException {
    List<String> lines = new ArrayList<>();
    for (CommandLine command : new CommandLine(Baton.class).getSubcommands().values()) {
      lines.add("baton " + command.getCommandName());
      command.getCommandSpec().options().stream()
          .map(
              option ->
                  Stream.of(option.names()).sorted().toList()
                      + (option.arity().max() > 0 ? " " + option.paramLabel() : ""))
          .sorted()
          .forEach(option -> lines.add("  " + option));
      lines.add("  exits " + command.getCommandSpec().usageMessage().exitCodeList().keySet());
    }

    assertListed("command", lines);
  }

  @Test
  void theWireProtocolHasTheListedFields() throws IOException {
    FileDescriptor proto = Frame.getDescriptor().getFile();
    List<String> lines = new ArrayList<>();
    for (var service : proto.getServices()) {
      for (var method : service.getMethods()) {
        String input =
            (method.isClientStreaming() ? "stream " : "") + method.getInputType().getName();
        String output =
            (method.isServerStreaming() ? "stream " : "") + method.getOutputType().getName();
        lines.add("rpc " + method.getFullName() + "(" + input + ") " + output);
      }
    }
    for (Descriptor message : proto.getMessageTypes()) {
      lines.add("message " + message.getName());
      message.getFields().forEach(field -> lines.add("  " + describe(field)));
      message.getEnumTypes().stream()
          .flatMap(type -> type.getValues().stream())
          .forEach(
              value ->
                  lines.add(
                      "  "
                          + value.getType().getName()
                          + "."
                          + value.getName()
                          + " = "
                          + value.getNumber()));
    }

    assertListed("wire", lines);
  }

  private static String describe(FieldDescriptor field) {
    String type =
        switch (field.getType()) {
          case MESSAGE -> field.getMessageType().getName();
          case ENUM -> field.getEnumType().getName();
          default -> field.getType().name().toLowerCase(Locale.ROOT);
        };
    String label = field.isRepeated() ? "repeated " : field.hasPresence() ? "optional " : "";
    return label + type + " " + field.getName() + " = " + field.getNumber();
  }

  private static void assertListed(String name, List<String> lines) throws IOException {
    Path listing = Project.ROOT.resolve("baton-tests/api/" + name + ".txt");
    if (Boolean.getBoolean("baton.regenerate")) {
      Files.writeString(listing, String.join("\n", lines) + "\n");
    }

    assertThat(listing)
        .as("If the change is meant, run ApiTest with -Dbaton.regenerate")
        .hasContent(String.join("\n", lines));
  }
}
