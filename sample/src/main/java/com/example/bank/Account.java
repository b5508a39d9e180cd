package com.example.bank;

/** An account that several threads may use. */
public final class Account {
  private final int number;
  private int balance;

  public Account(int number, int balance) {
    this.number = number;
    this.balance = balance;
  }

  public synchronized int balance() {
    return balance;
  }

  /** Locks the account with the lower number first, so that transfers cannot wait in a circle. */
  public void transfer(Account to, int amount) {
    if (number < to.number) {
      move(this, to, to, amount);
    } else {
      move(to, this, to, amount);
    }
  }

  /** Locks this account first, whatever its number. */
  public void transferCarelessly(Account to, int amount) {
    move(this, to, to, amount);
  }

  private void move(Account firstLock, Account secondLock, Account to, int amount) {
    synchronized (firstLock) {
      synchronized (secondLock) {
        balance -= amount;
        to.balance += amount;
      }
    }
  }
}
