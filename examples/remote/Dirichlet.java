// run

import dev.baton.channel.Channel;
import dev.baton.channel.SendPort;
import dev.baton.net.Node;
import dev.baton.net.Remotable;
import dev.baton.resource.Resource;
import java.util.Arrays;

/**
 * Dirichlet's problem (thesis 4.6.2) on three JVMs. Each has a strip of the mesh, and swaps its edge
 * rows with its neighbours at every step. Arguments: the JVMs, the inner cells on a side, the steps.
 */
public class Dirichlet {
  record Ports(SendPort<double[]> fromAbove, SendPort<double[]> fromBelow, SendPort<Job> job) {}

  /** A strip at the mesh's edge has null for that neighbour. */
  record Job(int steps, SendPort<double[]> above, SendPort<double[]> below, SendPort<Result> result) {}

  record Result(int first, double[][] rows) {}

  static class Strip extends Resource implements Remotable<Ports> {
    final Channel<double[]> fromAbove = Channel.unbounded("from above");
    final Channel<double[]> fromBelow = Channel.unbounded("from below");
    final Channel<Job> jobs = Channel.unbounded("job");

    /** The first and the last row are the boundary's, or copies of a neighbour's. */
    Strip(int first, double[][] start) {
      process("strip", () -> {
        Job job = jobs.receive();
        double[][] rows = start;
        int last = rows.length - 1;
        for (int step = 0; step < job.steps(); step++) {
          rows = relax(rows);
          if (job.above() != null) job.above().send(rows[1]);
          if (job.below() != null) job.below().send(rows[last - 1]);
          if (job.above() != null) rows[0] = fromAbove.receive();
          if (job.below() != null) rows[last] = fromBelow.receive();
        }
        job.result().send(new Result(first, rows));
      });
    }

    public Ports operations() {
      return new Ports(fromAbove, fromBelow, jobs);
    }
  }

  static double[][] relax(double[][] old) {
    double[][] next = old.clone();
    for (int i = 1; i < old.length - 1; i++) {
      next[i] = old[i].clone();
      for (int j = 1; j < old[i].length - 1; j++) {
        next[i][j] = (4 * old[i][j] + old[i][j - 1] + old[i][j + 1] + old[i - 1][j] + old[i + 1][j]) / 8;
      }
    }
    return next;
  }

  public static void main(String[] args) throws Exception {
    int n = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    int size = args.length > 1 ? Integer.parseInt(args[1]) : 60;
    int steps = args.length > 2 ? Integer.parseInt(args[2]) : 500;
    double[][] mesh = new double[size + 2][size + 2];
    Arrays.fill(mesh[0], 100);
    for (int i = 1; i < mesh.length; i++) mesh[i][0] = i;
    double[][] expected = mesh;
    for (int step = 0; step < steps; step++) expected = relax(expected);

    try (Node node = Node.start()) {
      Ports[] strips = new Ports[n];
      for (int s = 0; s < n; s++) {
        int first = s * size / n;
        double[][] rows = Arrays.copyOfRange(mesh, first, (s + 1) * size / n + 2);
        strips[s] = s == 0
            ? Resource.create(new Strip(first, rows)).operations()
            : node.startMachine(Strip.class).create(Strip.class, first, rows).operations();
      }
      Channel<Result> results = Channel.unbounded("results");
      for (int s = 0; s < n; s++) {
        strips[s].job().send(new Job(
            steps, s > 0 ? strips[s - 1].fromBelow() : null, s < n - 1 ? strips[s + 1].fromAbove() : null, results));
      }
      for (int s = 0; s < n; s++) {
        Result strip = results.receive();
        for (int i = 0; i < strip.rows().length; i++) {
          assert Arrays.equals(strip.rows()[i], expected[strip.first() + i]);
        }
      }
    }
    System.out.println(n + " strips agree with one loop. The centre is " + expected[size / 2][size / 2]);
  }
}
