package dev.baton.cli;

import dev.baton.process.Waits;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.internal.vm.ThreadContainer;
import jdk.internal.vm.ThreadContainers;

/** The threads, platform and virtual, that were started after this object was made. */
final class ProgramThreads {
  /** The JDK starts these on demand. They act only for some other thread that is not waiting. */
  private static final Pattern SERVANT =
      Pattern.compile("VirtualThread-unblocker|Attach Listener|\\w+-(Poller|Updater)|MasterPoller");

  private final Set<Thread> earlier = all().collect(Collectors.toSet());

  /** Those that keep a JVM from ending. */
  List<Thread> nonDaemons() {
    // Unlike the containers, this lists the threads of one instant, so it misses no relay.
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.isDaemon() && !earlier.contains(thread))
        .toList();
  }

  /** Whether all wait on Baton's constructs, with no thread left that could end a wait. */
  boolean areStuck() {
    return Waits.areStuck(
        () -> all().filter(thread -> !earlier.contains(thread) && !isServant(thread)).toList());
  }

  private static boolean isServant(Thread thread) {
    ThreadGroup group = thread.getThreadGroup();
    if (group == null || thread.isVirtual()) {
      return false;
    }
    boolean ofTheJdk = group.getParent() == null || group.getName().equals("InnocuousThreadGroup");
    return group.getName().equals("CarrierThreads")
        || (ofTheJdk && SERVANT.matcher(thread.getName()).matches());
  }

  /** No public method lists virtual threads. */
  private static Stream<Thread> all() {
    return within(ThreadContainers.root());
  }

  private static Stream<Thread> within(ThreadContainer container) {
    return Stream.concat(container.threads(), container.children().flatMap(ProgramThreads::within));
  }
}
