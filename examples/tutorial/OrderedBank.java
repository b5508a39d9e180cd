// check => verified
// run -- 1000

import static dev.baton.process.Processes.par;

import dev.baton.sync.Semaphore;

/** The tutorial's last bank: everybody takes the locks in the same order. */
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
  alice.lock.acquire();
  bob.lock.acquire();
  from.balance -= 10;
  to.balance += 10;
  bob.lock.release();
  alice.lock.release();
}

void audit() throws InterruptedException {
  alice.lock.acquire();
  bob.lock.acquire();
  int total = alice.balance + bob.balance;
  assert total == 200 : "the bank has " + total;
  bob.lock.release();
  alice.lock.release();
}

void main(String[] args) throws Exception {
  int days = args.length > 0 ? Integer.parseInt(args[0]) : 1;
  for (int day = 0; day < days; day++) {
    par(() -> transfer(alice, bob), () -> transfer(bob, alice), this::audit);
  }
  IO.println("The bank has " + (alice.balance + bob.balance));
}
