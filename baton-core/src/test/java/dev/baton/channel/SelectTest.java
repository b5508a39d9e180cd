package dev.baton.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.kernel.Call;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SelectTest {
  private final Channel<String> x = Channel.synchronous("x");
  private final Channel<String> y = Channel.synchronous("y");

  @Test
  void byPriorityTheFirstReadyClauseAlwaysWins() throws Exception {
    List<Clause<String>> clauses =
        List.of(x.onReceive(), holding("aaa").onReceive(), holding("bbb").onReceive());
    StringBuilder got = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      got.append(Select.first(clauses));
    }
    assertThat(got).hasToString("aaabbb");
  }

  @Test
  void inAFairSelectTheReadyClausesAlternate() throws Exception {
    Channel<String> a = holding("aaa");
    Channel<String> b = holding("bbb");
    Select select = Select.fair();
    StringBuilder got = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      String next = select.choose(x.onReceive(), y.onReceive(), a.onReceive(), b.onReceive());
      got.append(next);
    }
    assertThat(got).hasToString("ababab");
  }

  @Test
  void crossedSelectsMakeOneTransferAndAgreeWhich() throws Exception {
    for (int round = 0; round < 2_000; round++) {
      Call<String> other =
          Call.start(() -> Select.first(y.onSend("y").map(sent -> "y"), x.onReceive()));
      String mine = Select.first(x.onSend("x").map(sent -> "x"), y.onReceive());
      assertThat(other.result()).isEqualTo(mine);
    }
    assertThat(x + " " + y).isEqualTo("Channel x[0 buffered] Channel y[0 buffered]");
  }

  @Test
  void aSelectNeverMeetsItself() throws Exception {
    Call<String> both =
        Call.waiting(() -> Select.first(x.onSend("mine").map(sent -> "sent"), x.onReceive()));
    x.send("theirs");
    assertThat(both.result()).isEqualTo("theirs");
    assertThat(x.tryReceive().isReceived()).isFalse();
  }

  @Test
  void aMergeLearnsWhichInputClosedAndGetsAllOfTheOther() throws Exception {
    Channel<String> brief = holding("a");
    Channel<String> lengthy = holding("1234");
    brief.close();
    lengthy.close();
    List<Channel<String>> open = new ArrayList<>(List.of(brief, lengthy));
    StringBuilder got = new StringBuilder();
    Select select = Select.fair();
    while (!open.isEmpty()) {
      select.choose(
          open.stream()
              .map(
                  in ->
                      in.onReceiveOrClosed()
                          .then(
                              next -> {
                                got.append(
                                    next.isReceived() ? next.message() : in == brief ? "!" : ".");
                                open.removeIf(channel -> channel == in && next.isClosed());
                              }))
              .toList());
    }
    assertThat(got).hasToString("a1!234.");
  }

  @Test
  void aWaitingSelectHasItsPlaceInEveryLine() throws Exception {
    Call<String> select = Call.waiting(() -> Select.first(x.onReceive(), y.onReceive()));
    Call<String> behind = Call.waiting(y::receive);
    y.send("first");
    assertThat(x.trySend("second")).isEqualTo(SendResult.FULL);
    y.send("third");
    assertThat(select.result() + " " + behind.result()).isEqualTo("first third");
  }

  @Test
  void aCloseEndsTheWaitAndNamesTheChannel() throws Exception {
    Call<String> select = Call.waiting(() -> Select.first(x.onReceive(), y.onReceive()));
    y.close();
    assertThat(select.failure()).hasMessage("channel y is closed");
    assertThatThrownBy(() -> Select.first(y.onSend("late")))
        .isInstanceOf(ChannelClosedException.class);
  }

  @Test
  void aFalseGuardLeavesAClauseOut() throws Exception {
    Clause<String> ready = holding("a").onReceive();
    String result =
        Select.first(
            ready.when(false).when(true),
            x.onSend(null).when(false).map(sent -> "sent"),
            Select.otherwise().map(none -> "none"));
    assertThat(result).isEqualTo("none");
    assertThatThrownBy(() -> Select.first(ready.when(false))).hasMessageContaining("true guard");
  }

  @Test
  void theShortestTimeoutCountsAndOnlyIfNothingIsReady() throws Exception {
    Clause<String> never = Select.timeout(Duration.ofSeconds(Long.MAX_VALUE)).map(t -> "never");
    Clause<String> soon = Select.timeout(Duration.ofMillis(1)).map(t -> "soon");
    assertThat(Select.<String>first(never, x.onReceive(), soon)).isEqualTo("soon");
    assertThat(Select.<String>first(soon)).isEqualTo("soon");
    assertThat(Select.<String>first(soon, holding("a").onReceive())).isEqualTo("a");
    Call.waiting(() -> Select.first(never, x.onReceive())).interruptAndSeeItThrow();
    assertThat(x.trySend("nobody")).isEqualTo(SendResult.FULL);
  }

  @Test
  void aPendingInterruptStopsASelectUnlessItNeverWaits() throws Exception {
    Channel<String> ready = holding("ab");
    Thread.currentThread().interrupt();
    String first = Select.first(ready.onReceive(), Select.otherwise().map(none -> "none"));
    assertThatThrownBy(() -> Select.first(ready.onReceive()))
        .isInstanceOf(InterruptedException.class);
    assertThat(first + ready.receive()).isEqualTo("ab");
  }

  private static Channel<String> holding(String letters) throws InterruptedException {
    Channel<String> channel = Channel.unbounded();
    for (String letter : letters.split("")) {
      channel.send(letter);
    }
    return channel;
  }
}
