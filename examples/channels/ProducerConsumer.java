// check --terminates => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.channel.Channel;

// Sivilotti's thesis, 4.6.1. The k-th message received is the k-th that was sent.

final int MESSAGES = 10;
final Channel<Integer> channel = Channel.unbounded();

void producer() throws InterruptedException {
  for (int k = 0; k < MESSAGES; k++) channel.send(k * k);
}

void consumer() throws InterruptedException {
  for (int k = 0; k < MESSAGES; k++) {
    int square = channel.receive();
    assert square == k * k;
    IO.println(square);
  }
}

void main() throws Exception {
  par(this::producer, this::consumer);
}
