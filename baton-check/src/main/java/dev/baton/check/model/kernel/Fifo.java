package dev.baton.check.model.kernel;

import org.jspecify.annotations.Nullable;

/** A linked queue for models. Equal contents make equal states. */
@SuppressWarnings("ReferenceEquality")
final class Fifo<T> {
  private static final class Node<T> {
    final T element;
    @Nullable Node<T> next;

    Node(T element) {
      this.element = element;
    }
  }

  private @Nullable Node<T> first;

  boolean isEmpty() {
    return first == null;
  }

  int size() {
    int size = 0;
    for (Node<T> node = first; node != null; node = node.next) {
      size++;
    }
    return size;
  }

  @Nullable T peek() {
    return first == null ? null : first.element;
  }

  @SuppressWarnings("NullAway") // The position is below the size.
  T get(int position) {
    Node<T> node = first;
    for (int i = 0; i < position; i++) {
      node = node.next;
    }
    return node.element;
  }

  @Nullable T poll() {
    Node<T> oldest = first;
    if (oldest == null) {
      return null;
    }
    first = oldest.next;
    return oldest.element;
  }

  void add(T element) {
    Node<T> last = first;
    if (last == null) {
      first = new Node<>(element);
      return;
    }
    while (last.next != null) {
      last = last.next;
    }
    last.next = new Node<>(element);
  }

  /** Does nothing if the element is not there. */
  void remove(T element) {
    Node<T> previous = null;
    for (Node<T> node = first; node != null; node = node.next) {
      if (node.element != element) {
        previous = node;
      } else if (previous == null) {
        first = node.next;
      } else {
        previous.next = node.next;
      }
    }
  }
}
