package dev.baton.cli;

import dev.baton.check.render.Words;
import dev.baton.cli.program.ClassFolder;
import dev.baton.cli.program.Compiled;
import dev.baton.cli.program.ProgramLoader;
import dev.baton.cli.program.UsageException;
import dev.baton.net.LinkException;
import dev.baton.net.Node;
import dev.baton.net.NodeBuilder;
import dev.baton.net.Remotable;
import dev.baton.resource.Resource;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "node",
    customSynopsis = "baton node [OPTIONS] FILE.java|CLASS...",
    description = {
      "Runs a node on which other JVMs may create resources, until Ctrl-C.",
      "It prints its address, and then the classes that it has registered."
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:It was told to stop.", "2:Usage or compile error, or it cannot listen."})
final class NodeCommand implements Callable<Integer> {
  private static final Duration LOOK_PERIOD = Duration.ofMillis(100);

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE.java|CLASS",
      description = "Registers the Remotable resources that it declares, nested ones included.")
  private List<Path> targets = new ArrayList<>();

  @Mixin private LookupOptions lookup = new LookupOptions();

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Default: a free port of 127.0.0.1. Anything but loopback needs TLS.")
  private @Nullable String listen;

  @Option(
      names = "--advertise",
      paramLabel = "HOST:PORT",
      description = "The address by which peers reach the node, if that is another.")
  private @Nullable String advertise;

  @Option(names = "--certificate", paramLabel = "PEM", description = "TLS: the node's chain.")
  private @Nullable Path certificate;

  @Option(names = "--key", paramLabel = "PEM", description = "TLS: its private key, in PKCS #8.")
  private @Nullable Path key;

  @Option(names = "--trust", paramLabel = "PEM", description = "TLS: who vouches for peers.")
  private @Nullable Path trust;

  @Override
  public Integer call() throws InterruptedException {
    return new Serving().serve();
  }

  /** Apart from the options, so that no other command loads baton-net's classes. */
  private final class Serving {
    private final List<Class<? extends Resource>> types = new ArrayList<>();

    int serve() throws InterruptedException {
      try (Node node = start()) {
        Interruption.willAnswer();
        PrintWriter out = spec.commandLine().getOut();
        out.println(node.address());
        types.forEach(type -> out.println("  " + Words.inertLines(type.getName(), "")));
        out.flush();
        while (!Interruption.isRequested()) {
          Thread.sleep(LOOK_PERIOD);
        }
      }
      return ExitCode.OK;
    }

    private Node start() {
      try {
        NodeBuilder builder = Node.builder().onFailure(this::report);
        if (listen != null) {
          builder.listen(listen);
        }
        if (advertise != null) {
          builder.advertise(advertise);
        }
        if (certificate != null && key != null && trust != null) {
          builder.tls(certificate, key, trust);
        } else if (certificate != null || key != null || trust != null) {
          throw new UsageException("TLS needs all of --certificate, --key and --trust");
        }
        for (Path target : targets) {
          load(target);
        }
        types.forEach(builder::register);
        return builder.start();
      } catch (IOException | IllegalArgumentException unusable) {
        throw new UsageException(String.valueOf(unusable.getMessage()));
      }
    }

    private void load(Path target) {
      Compiled compiled = lookup.prepare(target, note -> Baton.say(spec.commandLine(), note));
      ClassLoader loader = ProgramLoader.forNode(new ClassFolder(compiled).classPath());
      int before = types.size();
      try {
        for (String name : compiled.namedClasses()) {
          collect(Class.forName(name, false, loader));
        }
      } catch (ClassNotFoundException | LinkageError unloadable) {
        throw new UsageException("cannot load " + target + ": " + unloadable);
      }
      if (types.size() == before) {
        throw new UsageException(target + " declares no Resource that implements Remotable");
      }
    }

    private void collect(Class<?> type) {
      if (Resource.class.isAssignableFrom(type)
          && Remotable.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())) {
        types.add(type.asSubclass(Resource.class));
      }
      for (Class<?> nested : type.getDeclaredClasses()) {
        collect(nested);
      }
    }

    private void report(LinkException failure) {
      int count = failure.unconfirmed().size();
      String doubt = count == 0 ? "" : "; unconfirmed messages: " + count;
      Baton.say(spec.commandLine(), failure.getMessage() + doubt);
    }
  }
}
