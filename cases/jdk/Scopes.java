// check -- own => verified
// check -- child => exception

/** A scoped value is bound for one call in one thread; an inheritable local passes to children. */
static final ScopedValue<String> USER = ScopedValue.newInstance();
static final ThreadLocal<String> INHERITED = new InheritableThreadLocal<>();

void main(String[] args) {
  INHERITED.set("parent");
  ScopedValue.where(USER, "a").run(() -> {
    new Thread(() -> {
      if (args[0].equals("child")) USER.get();
      ScopedValue.where(USER, "b").run(() -> { assert USER.get().equals("b"); });
      assert INHERITED.get().equals("parent");
    }).start();
    assert USER.get().equals("a");
  });
  assert !USER.isBound();
}
