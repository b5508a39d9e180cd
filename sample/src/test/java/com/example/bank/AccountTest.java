package com.example.bank;

import static dev.baton.process.Processes.par;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.baton.check.Checker;
import dev.baton.check.Verdict;
import dev.baton.check.terms.Result;
import dev.baton.junit.Checked;
import dev.baton.spec.Spec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountTest {
  private Account alice;
  private Account bob;

  @BeforeEach
  void openAccounts() {
    alice = new Account(1, 100);
    bob = new Account(2, 100);
  }

  @Checked
  void crossingTransfersKeepTheMoney() throws Exception {
    par(() -> alice.transfer(bob, 10), () -> bob.transfer(alice, 30));

    assertEquals(120, alice.balance());
    assertThat(bob.balance()).isEqualTo(80);
  }

  @Checked(expect = Result.DEADLOCK)
  void carelessTransfersCanWaitInACircle() throws Exception {
    par(() -> alice.transferCarelessly(bob, 10), () -> bob.transferCarelessly(alice, 30));
  }

  @Test
  void aReaderSeesATransferWhollyOrNotAtAll() {
    int amount = 10;
    Verdict verdict =
        new Checker()
            .check(
                () -> {
                  Account from = new Account(1, 100);
                  Account to = new Account(2, 0);
                  par(() -> from.transfer(to, amount), () -> Spec.outcome(to.balance()));
                });

    verdict.assertVerified();
    assertThat(verdict.outcomes()).containsExactly("0", "10");
  }

  @Test
  void anOrdinaryTestRunsBesideThem() {
    alice.transfer(bob, 10);

    assertThat(bob.balance()).isEqualTo(110);
  }
}
