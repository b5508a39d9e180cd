package dev.baton.bench;

import dev.baton.bench.Subject.Pipe;
import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import java.util.concurrent.BlockingQueue;

/** Channels and queues as pipes. */
final class Channels {
  private static final int LANE_CAPACITY = 16;

  private Channels() {}

  record Baton(Channel<Object> channel) implements Pipe {
    @Override
    public void put(Object message, int count) throws InterruptedException {
      channel.send(message);
    }

    @Override
    public Object take() throws InterruptedException {
      return channel.receive();
    }
  }

  record Jox(com.softwaremill.jox.Channel<Object> channel) implements Pipe {
    @Override
    public void put(Object message, int count) throws InterruptedException {
      channel.send(message);
    }

    @Override
    public Object take() throws InterruptedException {
      return channel.receive();
    }
  }

  record Jdk(BlockingQueue<Object> queue) implements Pipe {
    @Override
    public void put(Object message, int count) throws InterruptedException {
      queue.put(message);
    }

    @Override
    public Object take() throws InterruptedException {
      return queue.take();
    }
  }

  static final class BatonSelect implements Pipe {
    private final Channel<Object> even = Channel.bounded(LANE_CAPACITY);
    private final Channel<Object> odd = Channel.bounded(LANE_CAPACITY);

    @Override
    public void put(Object message, int count) throws InterruptedException {
      (count % 2 == 0 ? even : odd).send(message);
    }

    @Override
    public Object take() throws InterruptedException {
      return Select.first(even.onReceive(), odd.onReceive());
    }
  }

  static final class JoxSelect implements Pipe {
    private final com.softwaremill.jox.Channel<Object> even =
        com.softwaremill.jox.Channel.newBufferedChannel(LANE_CAPACITY);
    private final com.softwaremill.jox.Channel<Object> odd =
        com.softwaremill.jox.Channel.newBufferedChannel(LANE_CAPACITY);

    @Override
    public void put(Object message, int count) throws InterruptedException {
      (count % 2 == 0 ? even : odd).send(message);
    }

    @Override
    public Object take() throws InterruptedException {
      return com.softwaremill.jox.Select.select(even.receiveClause(), odd.receiveClause());
    }
  }
}
