// check -- 2 => verified
// check -- 1 => deadlock
// run

import static dev.baton.process.Processes.parfor;
import static java.util.Comparator.naturalOrder;

import dev.baton.channel.Select;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;

/** Such-that and by: of the requests that can be met, the server accepts the smallest. */
public class Allocator extends Resource {
  final Operation<Integer, Void> request = operation("request");
  final Operation<Integer, Void> release = operation("release");
  private int free;

  Allocator(int units) {
    free = units;
    process("server", () -> {
      while (true) {
        Select.first(
            release.onReceive().then(n -> free += n),
            request.suchThat(n -> n <= free).by(naturalOrder()).onReceive().then(n -> free -= n));
        assert 0 <= free && free <= units;
      }
    });
  }

  public static void main(String[] args) throws Exception {
    int units = args.length > 0 ? Integer.parseInt(args[0]) : 2;
    try (Allocator allocator = create(new Allocator(units))) {
      parfor(1, 3, need -> {
        allocator.request.call(need);
        allocator.release.send(need);
      });
    }
  }
}
