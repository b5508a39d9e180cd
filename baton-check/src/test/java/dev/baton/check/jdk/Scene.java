package dev.baton.check.jdk;

import java.util.concurrent.Executors;

/** The kinds of {@link Play}. Each of their programs ends, and leaves no thread at work. */
@SuppressWarnings("ImmutableEnumChecker")
enum Scene {
  THREAD(ThreadScenes::thread),
  MONITOR(ThreadScenes::monitor),
  TIMER(ThreadScenes::timer),
  CACHED_POOL(play -> PoolScene.plain(play, Executors.newCachedThreadPool())),
  THREAD_PER_TASK(
      play -> PoolScene.plain(play, Executors.newThreadPerTaskExecutor(ThreadScenes.kind(play)))),
  SCHEDULED_POOL(PoolScene::scheduled),
  FORK_JOIN_POOL(PoolScene::forkJoin);

  interface Script {
    void perform(Play play) throws Exception;
  }

  final Script script;

  Scene(Script script) {
    this.script = script;
  }
}
