// check => incomplete

/** Every thread has the program's class loader, and a program that takes it away is told so. */
void main() {
  Thread.currentThread().setContextClassLoader(null);
  assert Thread.currentThread().getContextClassLoader() != null;
}
