package dev.baton.net;

import dev.baton.net.json.Handles;
import dev.baton.net.json.Json;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import dev.baton.net.link.Texts;
import dev.baton.resource.Capability;
import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.OperationFailedException;
import dev.baton.resource.OperationResult;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A local capability that other nodes may invoke. Whatever it throws becomes an answer. */
record Service(
    Capability<@Nullable Object, @Nullable Object> capability,
    Json arguments,
    Json results,
    Handles handles) {

  static Answer gone() {
    return Answer.of(Outcome.GONE, "the operation's resource is destroyed, or its node restarted");
  }

  Answer call(byte[] bytes, @Nullable Duration timeout) throws InterruptedException {
    Object argument;
    try {
      argument = Codec.readJson(arguments, bytes, handles);
    } catch (RuntimeException | Error undecodable) {
      return refusal(undecodable);
    }
    try {
      OperationResult<@Nullable Object> result =
          timeout == null
              ? OperationResult.served(capability.call(argument))
              : capability.tryCall(argument, timeout);
      return switch (result.status()) {
        case SERVED ->
            new Answer(Outcome.RETURNED, Codec.writeJson(results, result.value(), handles));
        case NOT_READY, TIMED_OUT -> Answer.of(Outcome.TIMED_OUT);
        case DESTROYED -> gone();
      };
    } catch (RuntimeException | Error failure) {
      return answerTo(failure);
    }
  }

  void post(byte[] bytes, Consumer<Answer> served) {
    Object argument;
    try {
      argument = Codec.readJson(arguments, bytes, handles);
    } catch (RuntimeException | Error undecodable) {
      served.accept(refusal(undecodable));
      return;
    }
    Runnable done = () -> served.accept(Answer.of(Outcome.RETURNED));
    try {
      if (capability instanceof Operation<@Nullable Object, @Nullable Object> operation) {
        operation.send(argument, done);
      } else {
        capability.send(argument);
        done.run();
      }
    } catch (InterruptedException stopped) {
      served.accept(Answer.of(Outcome.CANCELLED));
    } catch (RuntimeException | Error failure) {
      served.accept(answerTo(failure));
    }
  }

  private static Answer refusal(Throwable undecodable) {
    return Answer.of(
        Outcome.REFUSED, "the argument cannot be decoded: " + Texts.reason(undecodable));
  }

  private static Answer answerTo(Throwable failure) {
    if (failure instanceof DestroyedException) {
      return Answer.of(Outcome.GONE, Texts.reason(failure));
    }
    Throwable cause = failure instanceof OperationFailedException ? failure.getCause() : null;
    return Answer.of(Outcome.THREW, PeerException.describe(cause == null ? failure : cause));
  }
}
