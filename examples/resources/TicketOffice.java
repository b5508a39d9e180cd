// check => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.resource.Global;
import dev.baton.resource.Operation;
import dev.baton.resource.Resource;
import java.util.ArrayList;
import java.util.List;

/** A global with an early reply: the customer has a number before the office has written it down. */
public class TicketOffice extends Resource {
  static final Global<TicketOffice> OFFICE = new Global<>(TicketOffice::new);

  final Operation<String, Integer> ticket = operation("ticket");
  private final List<String> ledger = new ArrayList<>();

  TicketOffice() {
    process("clerk", () -> {
      while (true) {
        ticket.accept((customer, reply) -> {
          reply.accept(ledger.size());
          ledger.add(customer);
        });
      }
    });
  }

  @Override
  protected void finalCode() {
    System.out.println(ledger);
  }

  public static void main(String[] args) throws Exception {
    int[] numbers = new int[2];
    parfor(0, 2, i -> numbers[i] = OFFICE.get().ticket.call("customer " + i));
    OFFICE.get().destroy();
    for (int i = 0; i < 2; i++) assert OFFICE.get().ledger.get(numbers[i]).equals("customer " + i);
  }
}
