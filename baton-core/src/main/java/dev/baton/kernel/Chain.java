package dev.baton.kernel;

import static java.util.Objects.requireNonNull;

import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A queue from which any element can be taken in constant time. It is plain data: its owner
 * provides the exclusion. A link that has left the chain refers to no other link.
 *
 * @param <E> the type of the elements
 */
public final class Chain<E> {
  private static final int NAMES_SHOWN = 8;

  /**
   * The place of one element.
   *
   * @param <E> the type of the element
   */
  public static class Link<E> {
    private final E element;
    private @Nullable Chain<E> chain;
    private @Nullable Link<E> previous;
    private @Nullable Link<E> next;

    /** A place that is in no chain yet. */
    public Link(E element) {
      this.element = element;
    }

    /** For an element that is its own place, which saves its neighbours a cache miss. */
    @SuppressWarnings("unchecked")
    Link() {
      this.element = (E) this;
    }

    /** The element. */
    public E element() {
      return element;
    }

    /** The place behind this one. */
    public @Nullable Link<E> next() {
      return next;
    }

    /** The place ahead of this one. */
    public @Nullable Link<E> previous() {
      return previous;
    }

    /** Whether this is in a chain. */
    public boolean isLinked() {
      return chain != null;
    }

    /** Leaves the chain, and says whether this was in one. */
    public boolean unlink() {
      if (chain == null) {
        return false;
      }
      chain.connect(previous, next);
      chain.size--;
      chain = null;
      previous = null;
      next = null;
      return true;
    }
  }

  private @Nullable Link<E> first;
  private @Nullable Link<E> last;
  private int size;

  /** An empty chain. */
  public Chain() {}

  /** Whether there is no element. */
  public boolean isEmpty() {
    return first == null;
  }

  /** The number of elements. */
  public int size() {
    return size;
  }

  /** The first place. */
  public @Nullable Link<E> first() {
    return first;
  }

  /** The first element. */
  public @Nullable E peek() {
    return first == null ? null : first.element;
  }

  /** The last element. */
  public @Nullable E peekLast() {
    return last == null ? null : last.element;
  }

  /** Takes the first element. */
  public @Nullable E poll() {
    Link<E> head = first;
    if (head == null) {
      return null;
    }
    head.unlink();
    return head.element;
  }

  /** Takes the first element of a chain that is not empty. */
  public E remove() {
    return requireNonNull(poll());
  }

  /** Moves all the elements to a new chain. Their old places are then in no chain. */
  public Chain<E> takeAll() {
    Chain<E> taken = new Chain<>();
    for (E element = poll(); element != null; element = poll()) {
      taken.add(element);
    }
    return taken;
  }

  /** Appends an element, and returns its place. */
  public Link<E> add(E element) {
    Link<E> link = new Link<>(element);
    insert(link, null);
    return link;
  }

  /** Puts a link that is in no chain before one of this chain, or at the end if that is null. */
  public void insert(Link<E> link, @Nullable Link<E> successor) {
    connect(successor == null ? last : successor.previous, link);
    connect(link, successor);
    link.chain = this;
    size++;
  }

  private void connect(@Nullable Link<E> left, @Nullable Link<E> right) {
    if (left == null) {
      first = right;
    } else {
      left.next = right;
    }
    if (right == null) {
      last = left;
    } else {
      right.previous = left;
    }
  }

  /**
   * Such as ", waiting: a, b", or nothing if the chain is empty. Without exclusion the answer may
   * be out of date, but it always comes.
   */
  public String describe(String heading, Function<? super E, String> label) {
    StringJoiner labels = new StringJoiner(", ", ", " + heading + ": ", "").setEmptyValue("");
    int shown = 0;
    for (Link<E> link = first; link != null && shown < NAMES_SHOWN; link = link.next) {
      labels.add(label.apply(link.element));
      shown++;
    }
    int rest = size - shown;
    return shown == NAMES_SHOWN && rest > 0 ? labels + " and " + rest + " more" : labels.toString();
  }
}
