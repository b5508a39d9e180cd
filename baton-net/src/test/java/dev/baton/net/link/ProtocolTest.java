package dev.baton.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random runs with what the proof leaves out: many entries, of any cost, in both directions. */
class ProtocolTest {
  private record Item(int number, int cost) {}

  private static final class End {
    final int window;
    final Protocol<Item> protocol;
    final Deque<Protocol.Frame<Item>> incoming = new ArrayDeque<>();
    int sent;
    int heard;

    End(int window) {
      this.window = window;
      this.protocol = new Protocol<>(window, Item::cost);
    }

    boolean write(End other) {
      Protocol.Frame<Item> frame = protocol.poll();
      if (frame != null && frame.entries().size() > 1) {
        assertThat(frame.entries().stream().mapToInt(Item::cost).sum())
            .isLessThanOrEqualTo(Protocol.FRAME_COST);
      }
      return frame != null && other.incoming.add(frame);
    }

    boolean read() throws Refusal {
      boolean any = !incoming.isEmpty();
      if (any) {
        protocol.receive(incoming.removeFirst());
      }
      return any;
    }

    boolean hear(boolean urgent) {
      Item next = protocol.peek();
      if (next != null) {
        assertThat(next.number()).isEqualTo(heard++);
        protocol.hear(urgent);
      }
      return next != null;
    }
  }

  @Test
  void everyEntryIsHeardOnceAndInOrderEvenIfNoReportIsUrgent() throws Refusal {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      End east = new End(1 << random.nextInt(19));
      End west = new End(1 << random.nextInt(19));
      reconnect(east, west);
      for (int step = 0; step < 1_000; step++) {
        End end = random.nextBoolean() ? east : west;
        End other = end == east ? west : east;
        switch (random.nextInt(41) / 10) {
          case 0 -> end.protocol.send(new Item(end.sent++, 1 + random.nextInt(1 << step % 18)));
          case 1 -> end.write(other);
          case 2 -> end.read();
          case 3 -> end.hear(random.nextInt(10) == 0);
          default -> reconnect(east, west);
        }
        assertThat(end.protocol.confirmed()).isLessThanOrEqualTo(other.heard);
      }
      for (boolean moved = true; moved; ) {
        moved = east.write(west) || west.write(east) || east.read() || west.read();
        moved = moved || east.hear(false) || west.hear(false);
      }
      assertThat(List.of(east.heard, west.heard)).containsExactly(west.sent, east.sent);
      assertThat(east.protocol.unconfirmed().stream().map(Item::number).toList())
          .isEqualTo(IntStream.range((int) east.protocol.confirmed(), east.sent).boxed().toList());
    }
  }

  private static void reconnect(End east, End west) throws Refusal {
    east.incoming.clear();
    west.incoming.clear();
    east.protocol.attach(west.protocol.heard(), west.window);
    west.protocol.attach(east.protocol.heard(), east.window);
  }
}
