// check -- 3 2 => verified
// check -- 2 1 => verified

import dev.baton.net.link.Protocol;
import dev.baton.net.link.Refusal;
import dev.baton.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

/**
 * The shipped protocol class against 5.1 to 5.3 of Sivilotti's thesis. Arguments: the most messages
 * that are sent, and the window in messages.
 *
 * <p>Each end is used under one lock, so a run is a sequence of the moves below, and every order of
 * them is tried. Either direction of a stream may lose all that is on it and all that follows. The
 * sender may replace a stream, while the receiver still uses the old one. Both happen any number of
 * times, until the link calms down, if it ever does. Progress is promised only from then on.
 */
public class LinkProof {
  enum Move {
    SEND, WRITE_DATA, READ_DATA, HEAR, WRITE_ACK, READ_ACK, BEGIN_RECEIVE, END_RECEIVE,
    RECONNECT, TAKE_HELLO, TAKE_ANSWER, LOSE_DATA, LOSE_ACKS, CALM_DOWN
  }

  /** One direction of a stream. Its first frame is the hello. */
  static class Wire {
    final LinkedList<Protocol.Frame<Integer>> frames = new LinkedList<>();
    boolean broken;

    void put(Protocol.Frame<Integer> frame) {
      if (!broken) frames.add(frame);
    }

    void lose() {
      broken = true;
      frames.clear();
    }

    boolean hasFrame() {
      return !frames.isEmpty();
    }
  }

  record Stream(Wire data, Wire acks) {}

  final int window, receives;
  int sends;
  final Protocol<Integer> sender, receiver;
  final LinkedList<Integer> port = new LinkedList<>();
  Stream sendersStream, receiversStream;
  boolean senderAttached, calm;

  /** The thesis's counts: sends completed, messages heard, receives initiated and completed. */
  int cS, cH, iR, cR;

  LinkProof(int most, int window) {
    this.window = window;
    sends = receives = most;
    sender = new Protocol<>(window, message -> 1);
    receiver = new Protocol<>(window, message -> 1);
    connect();
  }

  void connect() {
    sendersStream = new Stream(new Wire(), new Wire());
    sendersStream.data().put(hello(sender));
    senderAttached = false;
  }

  static Protocol.Frame<Integer> hello(Protocol<Integer> end) {
    return new Protocol.Frame<>(end.heard(), 0, List.of());
  }

  boolean isEnabled(Move move) {
    boolean accepted = receiversStream == sendersStream;
    return switch (move) {
      case SEND -> cS < sends;
      case WRITE_DATA -> senderAttached && sender.hasFrame();
      case READ_DATA -> receiversStream != null && receiversStream.data().hasFrame();
      case HEAR -> receiver.peek() != null;
      case WRITE_ACK -> receiversStream != null && receiver.hasFrame();
      case READ_ACK -> senderAttached && sendersStream.acks().hasFrame();
      case BEGIN_RECEIVE -> iR < receives && iR == cR;
      case END_RECEIVE -> iR > cR && !port.isEmpty();
      case RECONNECT -> !calm || sendersStream.data().broken || sendersStream.acks().broken;
      case TAKE_HELLO -> !accepted && sendersStream.data().hasFrame();
      case TAKE_ANSWER -> !senderAttached && sendersStream.acks().hasFrame();
      case LOSE_DATA -> !calm && !sendersStream.data().broken;
      case LOSE_ACKS -> !calm && !sendersStream.acks().broken;
      case CALM_DOWN -> !calm;
    };
  }

  void make(Move move) throws Refusal {
    switch (move) {
      case SEND -> sender.send(cS++);
      case WRITE_DATA -> sendersStream.data().put(sender.poll());
      case READ_DATA -> receiver.receive(receiversStream.data().frames.remove());
      case HEAR -> {
        port.add(receiver.peek());
        receiver.hear(true);
        cH++;
      }
      case WRITE_ACK -> receiversStream.acks().put(receiver.poll());
      case READ_ACK -> sender.receive(sendersStream.acks().frames.remove());
      case BEGIN_RECEIVE -> iR++;
      case END_RECEIVE -> {
        int message = port.remove();
        assert message == cR : "5.3: receive " + cR + " got message " + message;
        cR++;
      }
      case RECONNECT -> {
        sendersStream.acks().lose();
        sendersStream.data().broken = true; // What is on it may still arrive.
        connect();
      }
      case TAKE_HELLO -> {
        receiversStream = sendersStream;
        receiversStream.acks().put(hello(receiver));
        receiver.attach(receiversStream.data().frames.remove().heard(), window);
      }
      case TAKE_ANSWER -> {
        sender.attach(sendersStream.acks().frames.remove().heard(), window);
        senderAttached = true;
      }
      case LOSE_DATA -> sendersStream.data().lose();
      case LOSE_ACKS -> sendersStream.acks().lose();
      case CALM_DOWN -> {
        calm = true;
        sends -= Spec.choose(sends - cS + 1); // Progress must not depend on a later send.
      }
    }
    assert cR <= Math.min(iR, cS) : "5.2: more receives have completed than can have";
    assert sender.confirmed() <= cH : "a message is confirmed that was not heard";
    assert sender.confirmed() + sender.unconfirmed().size() == cS : "a message is forgotten";
  }

  /** Makes any move that is enabled, and answers whether there was one. */
  boolean step() throws Refusal {
    List<Move> enabled = new ArrayList<>();
    for (Move move : Move.values()) {
      if (isEnabled(move)) enabled.add(move);
    }
    if (enabled.isEmpty()) return false;
    make(enabled.get(Spec.choose(enabled.size())));
    return true;
  }

  public static void main(String[] args) throws Refusal {
    int most = Integer.parseInt(args[0]);
    LinkProof link = new LinkProof(most, Integer.parseInt(args[1]));
    for (int i = 1; i <= most; i++) {
      int k = i;
      Spec.leadsTo("5.1 for k = " + k, () -> link.calm && link.cS >= k && link.iR >= k, () -> link.cR >= k);
    }
    Spec.leadsTo("a flush ends", () -> link.calm, () -> link.sender.confirmed() == link.sends);
    while (link.step()) {}
  }
}
