package dev.baton.check.vm;

import java.util.Arrays;

/** Numbers objects by identity, in the order in which they are added. Cheap to clear. */
final class IdentityTable {
  static final int ABSENT = -1;

  private Object[] objects = new Object[64];
  private int[] bucketOfNumber = new int[64];

  /** One more than an object's number, or zero. At most a quarter are in use. */
  private int[] buckets = new int[256];

  private int size;

  int size() {
    return size;
  }

  Object get(int number) {
    return objects[number];
  }

  int numberOf(Object object) {
    return numberAt(bucketOf(object));
  }

  int numberAt(int bucket) {
    return buckets[bucket] - 1;
  }

  /** Returns the object's number, which is the old size if it is new. */
  int add(Object object) {
    int bucket = bucketOf(object);
    return buckets[bucket] != 0 ? numberAt(bucket) : addAt(bucket, object);
  }

  /** Adds an object to the empty bucket that {@link #bucketOf} has just found for it. */
  int addAt(int empty, Object object) {
    int bucket = empty;
    if (size == objects.length) {
      grow();
      bucket = bucketOf(object);
    }
    objects[size] = object;
    bucketOfNumber[size] = bucket;
    buckets[bucket] = ++size;
    return size - 1;
  }

  void clear() {
    for (int number = 0; number < size; number++) {
      buckets[bucketOfNumber[number]] = 0;
    }
    size = 0;
  }

  @SuppressWarnings("ReferenceEquality")
  int bucketOf(Object object) {
    int[] table = buckets;
    int mask = table.length - 1;
    int bucket = System.identityHashCode(object) & mask;
    while (table[bucket] != 0 && objects[table[bucket] - 1] != object) {
      bucket = (bucket + 1) & mask;
    }
    return bucket;
  }

  private void grow() {
    objects = Arrays.copyOf(objects, 2 * size);
    bucketOfNumber = new int[2 * size];
    buckets = new int[8 * size];
    for (int number = 0; number < size; number++) {
      bucketOfNumber[number] = bucketOf(objects[number]);
      buckets[bucketOfNumber[number]] = number + 1;
    }
  }
}
