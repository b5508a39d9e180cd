package dev.baton.check.model.chance;

/** Stands in for {@link java.security.SecureRandom}, whose numbers no seed decides. */
@SuppressWarnings("serial")
public class SecureRandomModel extends Unseeded {
  public SecureRandomModel() {}

  public SecureRandomModel(byte[] seed) {}

  public static SecureRandomModel getInstanceStrong() {
    return new SecureRandomModel();
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public void setSeed(long seed) {}

  public void setSeed(byte[] seed) {}
}
