// check -- ab => assertion
// check -- ba => assertion

/** A StringBuffer takes appends in either order, whatever text it was last asked for. */
void main(String[] args) throws Exception {
  StringBuffer text = new StringBuffer();
  Thread other = Thread.ofPlatform().start(() -> text.append("a"));
  text.append("b");
  other.join();
  IO.println(text.toString());
  assert text.toString().equals(args[0]);
}
