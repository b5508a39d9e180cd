// check -- own => verified
// check -- shared => race

/** Clocks, formats and logs are everyday code, but a date format is not for two threads. */
static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("stamps");
static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");

void main(String[] args) throws Exception {
  DateFormat format = new SimpleDateFormat("yyyy");
  DateFormat other = args[0].equals("shared") ? format : new SimpleDateFormat("yyyy");
  Instant start = Instant.now();
  new Thread(() -> LOG.info(other.format(new Date()) + " " + LocalTime.now().format(TIME))).start();
  System.getLogger("stamps").log(System.Logger.Level.INFO, "in {0}", format.format(new Date()));
  Thread.sleep(50);
  assert Duration.between(start, Instant.now()).toMillis() >= 50;
}
