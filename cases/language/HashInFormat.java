// check -- value => verified
// check -- object => incomplete

/** An object reaches the formatter as its text, whose hash code is not the object's. */
public class HashInFormat {
  record Key() {
    @Override
    public int hashCode() {
      return 255;
    }
  }

  public static void main(String[] args) {
    Object shown = args[0].equals("value") ? Integer.valueOf(255) : new Key();
    assert String.format("%h", shown).equals("ff");
    assert String.format("%s 5%%h", new Key()).equals("Key[] 5%h");
  }
}
