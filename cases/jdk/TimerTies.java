// check -- order => assertion
// check -- interrupt => assertion
// check -- later => verified

/** A Timer keeps no order among tasks of one time, and may pass an interrupt on to the next. */
int next;

void main(String[] args) {
  Timer timer = new Timer();
  for (int i = 0; i < 3; i++) {
    int own = i;
    timer.schedule(new TimerTask() {
      @Override
      public void run() {
        if (args[0].equals("interrupt")) {
          assert !Thread.interrupted();
          Thread.currentThread().interrupt();
        } else {
          assert own == next;
        }
        if (++next == 3) timer.cancel();
      }
    }, args[0].equals("later") ? 10 * i : 10);
  }
}
