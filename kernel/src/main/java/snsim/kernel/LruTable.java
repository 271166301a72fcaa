package snsim.kernel;

import java.util.Arrays;

/**
 * Page numbers in the order of their last use, each with an {@code int} label. A page is reached
 * through its entry: a small number that stays the same while the page is here.
 *
 * <p>The buffers of all nodes are far larger than the CPU's cache, so what counts is how many cache
 * lines an operation touches. A library's linked hash map spreads an entry over three arrays and
 * scatters neighbouring keys. Here an entry lies in one place, a new page takes the place of the
 * one just evicted, and consecutive pages have neighbouring buckets.
 */
public final class LruTable {
  /** The entry of a page that is not here. It also closes the ring of entries. */
  public static final int NONE = 0;

  // An entry is six ints. NONE's links are the newest and the oldest entry.
  private static final int KEY_LOW = 0;
  private static final int KEY_HIGH = 1;
  private static final int OLDER = 2;
  private static final int NEWER = 3;
  private static final int NEXT_IN_BUCKET = 4;
  private static final int LABEL = 5;
  private static final int WIDTH = 6;

  /** So many low bits of a key are not scrambled: sixteen buckets fill a cache line. */
  private static final int NEIGHBOUR_BITS = 4;

  private int[] entries = new int[WIDTH];
  private int[] buckets = new int[1];
  private int size;
  private int entriesMade = 1;

  /** The first of the entries that are free for use again, linked by {@link #NEXT_IN_BUCKET}. */
  private int free = NONE;

  public int size() {
    return size;
  }

  /** Returns a page's entry, or {@link #NONE}. */
  public int find(long page) {
    int entry = size == 0 ? NONE : buckets[bucketOf(page)];
    while (entry != NONE && pageOf(entry) != page) {
      entry = entries[entry * WIDTH + NEXT_IN_BUCKET];
    }
    return entry;
  }

  /** Returns the entry of the least recently used page, or {@link #NONE}. */
  public int oldest() {
    return entries[NEWER];
  }

  public int label(int entry) {
    return entries[entry * WIDTH + LABEL];
  }

  /** Adds a page that is not here as the most recently used, and returns its entry. */
  public int add(long page, int label) {
    int entry = free;
    if (entry == NONE) {
      entry = makeEntry();
    } else {
      free = entries[entry * WIDTH + NEXT_IN_BUCKET];
    }
    size++;
    entries[entry * WIDTH + KEY_LOW] = (int) page;
    entries[entry * WIDTH + KEY_HIGH] = (int) (page >>> Integer.SIZE);
    putInBucket(entry, page);
    linkAsNewest(entry, label);
    return entry;
  }

  /** Makes a page the most recently used, and gives it a new label. */
  public void touch(int entry, int label) {
    unlink(entry);
    linkAsNewest(entry, label);
  }

  /** Takes out an entry's page, and returns true; or returns false for {@link #NONE}. */
  public boolean remove(int entry) {
    if (entry == NONE) {
      return false;
    }
    int bucket = bucketOf(pageOf(entry));
    int following = entries[entry * WIDTH + NEXT_IN_BUCKET];
    int before = buckets[bucket];
    if (before == entry) {
      buckets[bucket] = following;
    } else {
      while (entries[before * WIDTH + NEXT_IN_BUCKET] != entry) {
        before = entries[before * WIDTH + NEXT_IN_BUCKET];
      }
      entries[before * WIDTH + NEXT_IN_BUCKET] = following;
    }
    unlink(entry);
    entries[entry * WIDTH + NEXT_IN_BUCKET] = free;
    free = entry;
    size--;
    return true;
  }

  private long pageOf(int entry) {
    return (long) entries[entry * WIDTH + KEY_HIGH] << Integer.SIZE
        | Integer.toUnsignedLong(entries[entry * WIDTH + KEY_LOW]);
  }

  private int bucketOf(long page) {
    return (int) (Hashing.combine(0, page >>> NEIGHBOUR_BITS) ^ page) & (buckets.length - 1);
  }

  private void putInBucket(int entry, long page) {
    int bucket = bucketOf(page);
    entries[entry * WIDTH + NEXT_IN_BUCKET] = buckets[bucket];
    buckets[bucket] = entry;
  }

  private void linkAsNewest(int entry, int label) {
    int newest = entries[OLDER];
    entries[entry * WIDTH + LABEL] = label;
    entries[entry * WIDTH + OLDER] = newest;
    entries[entry * WIDTH + NEWER] = NONE;
    entries[newest * WIDTH + NEWER] = entry;
    entries[OLDER] = entry;
  }

  private void unlink(int entry) {
    int older = entries[entry * WIDTH + OLDER];
    int newer = entries[entry * WIDTH + NEWER];
    entries[older * WIDTH + NEWER] = newer;
    entries[newer * WIDTH + OLDER] = older;
  }

  /** Makes an entry when all are in use, and keeps at least two buckets for each. */
  private int makeEntry() {
    if (entriesMade * WIDTH == entries.length) {
      entries =
          Arrays.copyOf(entries, Math.multiplyExact(entriesMade + entriesMade / 2 + 2, WIDTH));
    }
    if (2 * entriesMade > buckets.length) {
      buckets = new int[2 * buckets.length];
      for (int entry = 1; entry < entriesMade; entry++) {
        putInBucket(entry, pageOf(entry));
      }
    }
    return entriesMade++;
  }
}
