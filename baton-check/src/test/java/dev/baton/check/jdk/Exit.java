package dev.baton.check.jdk;

import dev.baton.spec.Spec;
import java.util.concurrent.Semaphore;

/** Ways for a program to end. Each says the same things in every run. */
enum Exit {
  HOOK_WAITS_FOR_THE_LAST_THREAD {
    @Override
    void play() {
      Thread main = Thread.currentThread();
      Thread last = new Thread(() -> attempt("join", main::join));
      hook(() -> say("last is alive: " + last.isAlive()));
      last.start();
    }
  },
  EXIT_SKIPS_FINALLY {
    @Override
    void play() {
      say("before");
      try {
        System.exit(3);
      } finally {
        say("finally");
      }
    }
  },
  EXIT_ENDS_THREADS_THAT_WAIT {
    @Override
    void play() {
      Thread main = Thread.currentThread();
      hook(() -> say("main is alive: " + main.isAlive()));
      new Thread(() -> Runtime.getRuntime().exit(0)).start();
      attempt("wait", new Semaphore(0)::acquire);
    }
  },
  HALT_SKIPS_HOOKS {
    @Override
    void play() {
      hook(() -> say("hook"));
      say("before");
      Runtime.getRuntime().halt(1);
    }
  },
  HOOK_HALTS_BESIDE_ONE_THAT_WAITS {
    @Override
    void play() {
      hook(() -> attempt("wait", new Semaphore(0)::acquire));
      hook(
          () -> {
            say("hook");
            Runtime.getRuntime().halt(0);
          });
    }
  },
  HOOKS_AND_DAEMONS_RUN_TOGETHER {
    @Override
    void play() {
      Semaphore first = new Semaphore(0);
      Semaphore second = new Semaphore(0);
      Thread.ofPlatform()
          .daemon()
          .start(
              () -> {
                first.acquireUninterruptibly();
                second.release();
              });
      hook(() -> attempt("wait", second::acquire));
      hook(first::release);
    }
  },
  HOOKS_ARE_CHECKED {
    @Override
    void play() {
      Runtime runtime = Runtime.getRuntime();
      Thread removed = hook(() -> say("removed hook"));
      attempt("twice", () -> runtime.addShutdownHook(removed));
      attempt("running", () -> runtime.addShutdownHook(Thread.currentThread()));
      attempt("null", () -> runtime.addShutdownHook(null));
      attempt("remove null", () -> runtime.removeShutdownHook(null));
      say(runtime.removeShutdownHook(removed) + " " + runtime.removeShutdownHook(removed));
      hook(
          () -> {
            attempt("add late", () -> runtime.addShutdownHook(removed));
            attempt("remove late", () -> runtime.removeShutdownHook(removed));
          });
    }
  },
  HOOK_THAT_HAS_RUN_IS_PASSED_OVER {
    @Override
    void play() {
      Thread early = hook(() -> say("early"));
      hook(() -> say("other"));
      early.start();
      attempt("join", early::join);
    }
  };

  abstract void play();

  public static void main(String[] arguments) {
    valueOf(arguments[0]).play();
  }

  private static Thread hook(Runnable action) {
    Thread hook = new Thread(action);
    Runtime.getRuntime().addShutdownHook(hook);
    return hook;
  }

  private static void attempt(String name, Script.Action action) {
    try {
      action.run();
      say(name + " returns");
    } catch (Throwable thrown) {
      say(name + " throws " + thrown.getClass().getSimpleName());
    }
  }

  private static void say(String text) {
    Spec.outcome(text);
    System.out.println(text);
  }
}
