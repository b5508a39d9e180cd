package dev.baton.check.jdk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Builds a random graph of CompletableFutures, and notes the order in which their stages run. */
@SuppressWarnings("ReturnValueIgnored") // The function is called for the note that it makes.
final class StageScripts {
  private final Script script;
  private final List<CompletableFuture<?>> futures = new ArrayList<>();
  private final List<Runnable> handedIn = new ArrayList<>();
  private String calls = "";
  private int stages;

  private StageScripts(Script script) {
    this.script = script;
    for (int i = 0; i < 4; i++) {
      futures.add(new CompletableFuture<>());
    }
  }

  static void stages(Script script) {
    StageScripts graph = new StageScripts(script);
    for (int i = 0; i < 4; i++) {
      script.act(
          "add", () -> graph.futures.set(script.below(4), graph.next().toCompletableFuture()));
    }
    script
        .withInterrupts()
        .act("new", () -> graph.futures.set(script.below(4), new CompletableFuture<>()))
        .ask("complete", () -> graph.any().complete(script.oneOf(1, 2, null)) + graph.calls())
        .ask("fail", () -> graph.any().completeExceptionally(new IOException()) + graph.calls())
        .ask("cancel", () -> graph.any().cancel(true) + graph.calls())
        .ask(
            "execute",
            () -> {
              graph.handedIn.removeFirst().run();
              return graph.calls();
            })
        .ask("getNow", () -> graph.any().getNow("none") + graph.calls())
        .ask("get", () -> graph.any().get(1, TimeUnit.NANOSECONDS))
        .ask("exceptionNow", () -> graph.any().exceptionNow())
        .ask("minimal", () -> ((Future<?>) graph.any().minimalCompletionStage()).isDone())
        .ask("states", () -> graph.futures.stream().map(Future::state).toList());
  }

  @SuppressWarnings("unchecked")
  private CompletableFuture<Object> any() {
    return (CompletableFuture<Object>) futures.get(script.below(4));
  }

  private String calls() {
    String since = calls;
    calls = "";
    return since;
  }

  private CompletionStage<?> next() {
    int stage = stages++;
    boolean fails = script.below(5) == 0;
    Function<Object, Object> function =
        value -> {
          calls += " " + stage + "(" + value + ")";
          if (fails) {
            throw new IllegalStateException();
          }
          return stage;
        };
    Executor executor = script.below(6) == 0 ? _ -> function.apply("refused") : handedIn::add;
    CompletableFuture<Object> source = any();
    CompletableFuture<Object> other = any();
    return switch (script.below(15)) {
      case 0 -> source.thenApply(function);
      case 1 -> source.thenAcceptAsync(function::apply, executor);
      case 2 -> source.thenCombine(other, (a, b) -> function.apply(a + "," + b));
      case 3 -> source.runAfterBothAsync(other, () -> function.apply(""), executor);
      case 4 -> source.handle((value, failure) -> function.apply(value + "," + failure));
      case 5 -> source.whenComplete((value, failure) -> function.apply(value + "," + failure));
      case 6 -> source.exceptionallyAsync(function::apply, executor);
      case 7 -> source.thenCompose(value -> function.apply(value) == null ? null : other);
      case 8 -> source.exceptionallyCompose(failure -> other.thenApply(function));
      case 9 -> CompletableFuture.allOf(source, other);
      case 10 -> CompletableFuture.anyOf(source, other);
      case 11 -> source.applyToEither(other, function);
      case 12 -> CompletableFuture.supplyAsync(() -> function.apply(""), executor);
      case 13 -> source.minimalCompletionStage().thenApply(function);
      default -> source.copy();
    };
  }
}
