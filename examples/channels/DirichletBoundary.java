// check -- printed => race
// check => verified
// run

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;

import dev.baton.channel.Channel;

// Sivilotti's thesis, 4.6.2: a cell on the edge of the mesh, and its one neighbour. As printed,
// its steps run in parallel and all receive into one variable.

final int STEPS = 2;
final Channel<Double> inward = Channel.unbounded(), outward = Channel.unbounded();
double received;

void boundaryStep() throws InterruptedException {
  inward.send(1.0);
  received = outward.receive();
}

void boundary(boolean printed) throws InterruptedException {
  if (printed) parfor(0, STEPS, _ -> boundaryStep());
  else for (int step = 0; step < STEPS; step++) boundaryStep();
}

void neighbour() throws InterruptedException {
  double value = 0;
  for (int step = 0; step < STEPS; step++) {
    outward.send(value);
    value = (value + inward.receive()) / 2;
  }
  IO.println(value);
}

void main(String[] args) throws Exception {
  par(() -> boundary(List.of(args).contains("printed")), this::neighbour);
}
