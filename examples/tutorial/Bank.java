// check => deadlock

import static dev.baton.process.Processes.par;

import dev.baton.sync.Semaphore;

/** The tutorial's first bank: two transfers that cross, each locking its own account first. */
static class Account {
  final Semaphore lock;
  int balance = 100;

  Account(String owner) {
    lock = new Semaphore(owner, 1);
  }
}

final Account alice = new Account("alice");
final Account bob = new Account("bob");

void transfer(Account from, Account to) throws InterruptedException {
  from.lock.acquire();
  to.lock.acquire();
  from.balance -= 10;
  to.balance += 10;
  to.lock.release();
  from.lock.release();
}

void main(String[] args) throws Exception {
  int days = args.length > 0 ? Integer.parseInt(args[0]) : 1;
  for (int day = 0; day < days; day++) {
    par(() -> transfer(alice, bob), () -> transfer(bob, alice));
  }
  IO.println("The bank has " + (alice.balance + bob.balance));
}
