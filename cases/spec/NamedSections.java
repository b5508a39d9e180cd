// check -- left right => verified
// check -- left left => assertion

import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** Critical marks exclude one another only if their names are equal, whether or not identical. */
public class NamedSections {
  public static void main(String[] args) throws Exception {
    Processes.parfor(0, 2, i -> Spec.critical(args[i]));
  }
}
