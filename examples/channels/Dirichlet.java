// check --terminates -- 1 2 2 => verified
// run -- 100 100 20

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.parfor;

import dev.baton.channel.Channel;

// Sivilotti's thesis, 4.6.2. A process for each cell of a mesh trades values with its neighbours
// and takes a weighted mean, and one more supplies the fixed values round the edge. The result
// must equal a sequential loop's, bit for bit. Arguments: rows, columns, steps; try 100 100 100.

final int[][] SIDES = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}}; // The side opposite to s is s ^ 1.
final List<Channel<Double>> channels = new ArrayList<>(); // One into each side of each cell.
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

Channel<Double> from(int i, int j, int side) {
  return channels.get(4 * ((i - 1) * columns + j - 1) + side);
}

void tellNeighbours(int i, int j, double value) throws InterruptedException {
  for (int s = 0; s < 4; s++) {
    int row = i + SIDES[s][0], column = j + SIDES[s][1];
    if (isInside(row, column)) from(row, column, s ^ 1).send(value);
  }
}

void cell(double[][] mesh, int i, int j) throws InterruptedException {
  for (int step = 0; step < steps; step++) {
    tellNeighbours(i, j, mesh[i][j]);
    double sum = 4 * mesh[i][j];
    for (int s = 0; s < 4; s++) sum += from(i, j, s).receive();
    mesh[i][j] = sum / 8;
  }
}

void edge(double[][] mesh) throws InterruptedException {
  for (int step = 0; step < steps; step++) {
    for (int i = 0; i < rows + 2; i++) {
      for (int j = 0; j < columns + 2; j++) if (!isInside(i, j)) tellNeighbours(i, j, mesh[i][j]);
    }
  }
}

double[][] inParallel() throws InterruptedException {
  double[][] mesh = start();
  for (int k = 0; k < 4 * rows * columns; k++) channels.add(Channel.unbounded());
  par(
      () -> edge(mesh),
      () -> parfor(0, rows * columns, k -> cell(mesh, 1 + k / columns, 1 + k % columns)));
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
