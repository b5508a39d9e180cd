// check => verified

/** A delay queue gives each element out once its time has come, the earliest first. */
record Alarm(long due) implements Delayed {
  @Override
  public long getDelay(TimeUnit unit) {
    return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  @Override
  public int compareTo(Delayed other) {
    return Long.compare(due, ((Alarm) other).due);
  }
}

void main() throws Exception {
  long start = System.nanoTime();
  var alarms = new DelayQueue<>(List.of(new Alarm(start + 20), new Alarm(start + 10)));
  assert alarms.take().due() == start + 10 && System.nanoTime() - start >= 10;
  assert alarms.take().due() == start + 20;
}
