package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Thesis 4.1 and 4.2, with a capacity, closing and select. A call is a list of offers, of which
 * exactly one happens; those that do not are struck from the record.
 */
final class ChannelSpecification extends Specification {
  /** One clause of a select, or a plain send or receive, whose label is empty. */
  private record Offer(Call call, String label, Channel channel, boolean sends) {}

  private final int capacity;
  private final Channel a = new Channel();
  private final Channel b = new Channel();

  /** The offers that wait, oldest first. */
  private final List<Offer> waiting = new ArrayList<>();

  /** The label of the clause that the fair select took last. */
  private String lastRotated = "";

  ChannelSpecification(int capacity) {
    this.capacity = capacity;
  }

  @Override
  boolean heedsInterrupts(Op op) {
    return List.of("send", "receive", "select", "rotate").contains(op.verb());
  }

  @Override
  void arrive(Call call) {
    Channel channel = named(call.op.argument());
    switch (call.op.verb()) {
      case "send" -> choose(call, List.of(new Offer(call, "", channel, true)));
      case "receive" -> choose(call, List.of(new Offer(call, "", channel, false)));
      case "select" -> choose(call, clauses(call));
      case "rotate" -> {
        List<Offer> offers = clauses(call);
        Collections.rotate(offers, -(labels(call).indexOf(lastRotated) + 1));
        choose(call, offers);
      }
      case "close", "fail" -> {
        channel.close(call.op.verb().equals("fail") ? Op.FAILED : Op.CLOSED);
        call.answer(Op.OK);
      }
      case "isClosed" -> call.answer(Op.answer(channel.closed));
      case "pass" -> call.answer(Op.OK); // Messages pass through, which leaves no trace.
      default -> throw call.op.unknown();
    }
  }

  private static List<String> labels(Call call) {
    return List.of(call.op.argument().split(" "));
  }

  private List<Offer> clauses(Call call) {
    List<Offer> offers = new ArrayList<>();
    for (String label : labels(call)) {
      offers.add(new Offer(call, label, named(label), label.endsWith("!")));
    }
    return offers;
  }

  private Channel named(String name) {
    return name.startsWith("b") ? b : a;
  }

  /**
   * The first offer that can happen does. If none can, all wait, so they cannot meet each other.
   */
  private void choose(Call call, List<Offer> offers) {
    for (Offer offer : offers) {
      if (offer.sends ? offer.channel.trySend(offer) : offer.channel.tryReceive(offer)) {
        return;
      }
    }
    Runnable giveUp =
        () -> {
          waiting.removeAll(offers);
          call.abandon();
        };
    if (call.waits(giveUp)) {
      waiting.addAll(offers);
    }
  }

  /** A second answer to one call would fail, and that is select's "exactly one". */
  private void happen(Offer offer, String answer) {
    waiting.removeIf(other -> other.call == offer.call);
    if (offer.call.op.verb().equals("rotate")) {
      lastRotated = offer.label;
    }
    offer.call.answer(offer.label + answer);
  }

  @Override
  void check() {
    a.check();
    b.check();
  }

  private final class Channel {
    // The messages of the completed sends and receives. Their numbers are cS and cR.
    private final List<String> sent = new ArrayList<>();
    private final List<String> received = new ArrayList<>();
    private boolean closed;

    /** What receivers are told once the channel is closed and drained. */
    private String ending;

    private List<Offer> line(boolean senders) {
      return waiting.stream().filter(o -> o.channel == this && o.sends == senders).toList();
    }

    boolean trySend(Offer offer) {
      List<Offer> receivers = line(false);
      if (closed) {
        happen(offer, Op.CLOSED);
      } else if (!receivers.isEmpty()) {
        send(offer);
        receive(receivers.getFirst());
      } else if (sent.size() < received.size() + capacity) {
        send(offer);
      }
      return offer.call.answer != null;
    }

    boolean tryReceive(Offer offer) {
      line(true).stream().findFirst().ifPresent(this::send);
      if (received.size() < sent.size()) {
        receive(offer);
      } else if (closed) {
        happen(offer, ending);
      }
      return offer.call.answer != null;
    }

    private void send(Offer offer) {
      sent.add(offer.call.op.id());
      happen(offer, Op.OK);
    }

    private void receive(Offer offer) {
      received.add(sent.get(received.size()));
      happen(offer, received.getLast());
    }

    /** A select that waits here both to send and to receive is told by its send. */
    void close(String how) {
      ending = closed ? ending : how;
      closed = true;
      for (boolean senders : List.of(true, false)) {
        while (!line(senders).isEmpty()) {
          happen(line(senders).getFirst(), senders ? Op.CLOSED : ending);
        }
      }
    }

    void check() {
      List<Call> senders = line(true).stream().map(Offer::call).toList();
      List<Call> receivers = line(false).stream().map(Offer::call).toList();
      int cS = sent.size();
      int cR = received.size();
      int iS = cS + senders.size();
      int iR = cR + receivers.size();
      require(cR == Math.min(iR, cS), "4.1: cR = min(iR, cS)");
      require(received.equals(sent.subList(0, cR)), "4.2: the k-th receive gets the k-th message");
      boolean selectFacesItself = senders.size() == 1 && senders.equals(receivers);
      require(
          selectFacesItself || cS == Math.min(iS, iR + capacity), "cS = min(iS, iR + capacity)");
      require(!closed || (iS == cS && iR == cR), "nobody waits at a closed channel");
    }
  }
}
