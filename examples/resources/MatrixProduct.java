// check -- 2 => verified
// run

import dev.baton.resource.Resource;
import java.util.Arrays;

/** The SR lecture's matrix product: a process for each cell, and final code that prints them. */
public class MatrixProduct extends Resource {
  final int[][] c;

  MatrixProduct(int[][] a, int[][] b, int n) {
    c = new int[n][n];
    processes("multiply", 0, n, 0, n, (i, j) -> {
      for (int k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
    });
  }

  @Override
  protected void finalCode() {
    for (int[] row : c) System.out.println(Arrays.toString(row));
  }

  public static void main(String[] args) throws Exception {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    int[][] a = new int[n][n];
    for (int i = 0; i < n; i++) Arrays.fill(a[i], i + 1);
    try (MatrixProduct square = create(new MatrixProduct(a, a, n))) {
      square.join();
      for (int i = 0; i < n; i++) {
        for (int cell : square.c[i]) assert cell == (i + 1) * n * (n + 1) / 2;
      }
    }
  }
}
