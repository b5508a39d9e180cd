// check --terminates -- accept => verified
// check --terminates -- procedure => verified

import static dev.baton.process.Processes.par;

import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import dev.baton.sync.Single;

// Whenever destroy comes, a caller gets an answer and no stray interrupt, and the final code
// runs after all the rest.

class Service extends Resource {
  int inProcedure;
  int served;
  final Operation<Void, Integer> count = operation("count");
  final Operation<Void, String> hang = procedure("hang", _ -> {
    inProcedure++;
    try {
      return new Single<String>().get();
    } finally {
      inProcedure--;
    }
  });

  Service() {
    process("server", () -> {
      while (true) count.accept(_ -> ++served);
    });
  }

  @Override
  protected void finalCode() {
    assert inProcedure == 0;
    served = -served;
  }
}

boolean answers(Operation<Void, ?> operation) throws InterruptedException {
  try {
    operation.call();
    return true;
  } catch (DestroyedException destroyed) {
    assert !Thread.interrupted();
    return false;
  }
}

void main(String[] args) throws Exception {
  Service service = Resource.create(new Service());
  boolean[] answered = new boolean[1];
  Operation<Void, ?> operation = args[0].equals("accept") ? service.count : service.hang;
  par(() -> answered[0] = answers(operation), service::destroy);
  assert service.served == (answered[0] ? -1 : 0);
}
