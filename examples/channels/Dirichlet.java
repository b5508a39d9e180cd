// check --terminates -- 1 2 2 => verified
// run -- 100 100 20

import static dev.baton.process.Processes.parfor;

import dev.baton.channel.Channel;

// Sivilotti's thesis, 4.6.2. A process for each cell of a mesh trades values with its neighbours
// and takes a weighted mean, while the cells round the edge keep theirs. The result must equal a
// sequential loop's, bit for bit. Arguments: rows, columns, steps; try 100 100 100.

final int[][] SIDES = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}}; // The side opposite to s is s ^ 1.
int rows;
int columns;
int steps;

boolean isInside(int i, int j) {
  return 1 <= i && i <= rows && 1 <= j && j <= columns;
}

double[][] start() {
  double[][] mesh = new double[rows + 2][columns + 2];
  for (int i = 0; i < rows + 2; i++) {
    for (int j = 0; j < columns + 2; j++) mesh[i][j] = isInside(i, j) ? 0 : 3 * i + j;
  }
  return mesh;
}

double[][] inParallel() throws InterruptedException {
  double[][] mesh = start();
  var from = new ArrayList<Channel<Double>>(); // What each cell hears from each of its sides.
  for (int k = 0; k < 4 * (rows + 2) * (columns + 2); k++) from.add(Channel.unbounded());

  parfor(0, (rows + 2) * (columns + 2), cell -> {
    int i = cell / (columns + 2), j = cell % (columns + 2);
    for (int step = 0; step < steps; step++) {
      for (int s = 0; s < 4; s++) {
        if (isInside(i + SIDES[s][0], j + SIDES[s][1])) {
          int neighbour = cell + SIDES[s][0] * (columns + 2) + SIDES[s][1];
          from.get(4 * neighbour + (s ^ 1)).send(mesh[i][j]);
        }
      }
      if (isInside(i, j)) {
        double sum = 4 * mesh[i][j];
        for (int s = 0; s < 4; s++) sum += from.get(4 * cell + s).receive();
        mesh[i][j] = sum / 8;
      }
    }
  });
  return mesh;
}

double[][] inSequence() {
  double[][] old = start();
  for (int step = 0; step < steps; step++) {
    double[][] next = start();
    for (int i = 1; i <= rows; i++) {
      for (int j = 1; j <= columns; j++) {
        next[i][j] =
            (4 * old[i][j] + old[i][j - 1] + old[i][j + 1] + old[i - 1][j] + old[i + 1][j]) / 8;
      }
    }
    old = next;
  }
  return old;
}

void main(String[] args) throws Exception {
  rows = args.length > 0 ? Integer.parseInt(args[0]) : 5;
  columns = args.length > 1 ? Integer.parseInt(args[1]) : rows;
  steps = args.length > 2 ? Integer.parseInt(args[2]) : 100;
  if (!Arrays.deepEquals(inParallel(), inSequence())) throw new AssertionError("the meshes differ");
  IO.println(rows * columns + " cells agree with the sequential loop after " + steps + " steps");
}
