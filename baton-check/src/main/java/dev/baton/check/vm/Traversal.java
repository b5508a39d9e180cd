package dev.baton.check.vm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes over a state's digests in canonical order, and hashes them.
 *
 * <p>Objects are named by their {@link Region} and the order in which the walk meets them there, so
 * garbage, addresses and dead locals do not count. A collection's count of modifications counts
 * only in a state where something remembers such a count, since nothing else can tell its value.
 *
 * <p>The state that steps begin in is <em>surveyed</em> whole. A state that they lead to takes over
 * the hash of each region that must be as it was: the step has not written it, no earlier region
 * has come to reach into it, and the objects that it refers to there have kept their names.
 */
final class Traversal {
  private static final long NAMELESS = -1;

  /** A name has its region in this many low bits, enough for any number of threads allowed. */
  private static final int REGION_BITS = 13;

  /** The objects of threads' regions that a survey has met from a later region too. */
  final Deque<Digest> contested = new ArrayDeque<>();

  /** The size of the state that was walked last. */
  long words;

  /** How many objects and threads all walks have met. */
  long partsMet;

  private final Digests digests;
  private final Constants constants;
  private final Sum regionSum = new Sum();
  private final Sum stateSum = new Sum();

  /** By one more than a slot: the regions of the surveyed state, and those walked since. */
  private Region[] surveyed = {};

  private Region[] walked = {};
  private int surveyedSlots;

  /** The objects that the last walk met, in order. */
  private Digest[] met = new Digest[64];

  private int count;

  // The numbers of the last walk, of the last that was a survey, and of the running step.
  private long walk;
  private long survey = -1;
  private long step;

  // Of the walk that is under way, or was last.
  private boolean surveying;
  private int region;
  private long nextName;
  private int exportsKept;
  private boolean diverged;
  private long modCounts;
  private boolean modCountsMatter;

  Traversal(Digests digests, Constants constants) {
    this.digests = digests;
    this.constants = constants;
  }

  /** Walks a whole state, and returns how many objects it has. */
  int survey(World world) {
    survey = walk + 1;
    walkRegions(world);
    surveyedSlots = world.slots();
    return count;
  }

  /** Walks a state that a step from the surveyed one has made by writing some parts. */
  void afterStep(World world, long step, List<Digest> written) {
    this.step = step;
    for (int i = 0; i < written.size(); i++) {
      Digest part = written.get(i);
      if (part.part instanceof Constants) {
        surveyed[0].step = step;
      } else if (isSurveyed(part)) {
        surveyed[regionOf(part.surveyedName)].step = step;
      }
    }
    walkRegions(world);
  }

  boolean isSurveyed(Digest object) {
    return object.survey == survey;
  }

  /** Straight after a survey: the objects of the state. */
  List<Object> objects() {
    return Arrays.stream(met, 0, count).map(digest -> digest.part).toList();
  }

  /** The hash of the state that was walked last. */
  Fingerprint fingerprint(boolean programReadsModCounts) {
    return stateSum.finish(modCountsMatter || programReadsModCounts ? modCounts : 0);
  }

  Fingerprint fingerprintWithoutModCounts() {
    return stateSum.finish(0);
  }

  /** Lets go of all digests. The next walk must be a survey. */
  void clear() {
    Arrays.fill(met, null);
    surveyed = new Region[0];
    walked = new Region[0];
  }

  @SuppressWarnings("ReferenceEquality")
  private void walkRegions(World world) {
    int slots = world.slots();
    if (surveyed.length <= slots) {
      surveyed = grown(surveyed, slots + 1);
      walked = grown(walked, slots + 1);
    }
    surveying = ++walk == survey;
    diverged = surveying || !hasSameThreads(world);
    count = 0;
    words = 0;
    modCounts = 0;
    modCountsMatter = false;
    stateSum.reset();
    stateSum.add(slots << 2 | (world.concurrent ? 2 : 0) | (world.exited ? 1 : 0));
    for (region = 0; region <= slots; region++) {
      Strand strand = region == 0 ? null : world.strands[region - 1];
      Region part = surveyed[region];
      if (!diverged && part.strand == strand && part.step != step) {
        part.reuse = walk;
      } else {
        part = surveying ? part : walked[region];
        walkRegion(part, strand, world);
        diverged |= exportsKept != surveyed[region].exports;
      }
      stateSum.add(part.high, part.low);
      modCounts = part.modCounts == 0 ? modCounts : Hash.mix(modCounts, part.modCounts);
      modCountsMatter |= part.holdsModCount;
      words += part.words;
    }
    addIdentities(world);
    for (Strand strand : world.strands) {
      if (strand != null && strand.actionDepth > 0) {
        addActionWrites(strand);
      }
    }
    partsMet += count + slots;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean hasSameThreads(World world) {
    boolean same = world.slots() == surveyedSlots;
    for (int slot = 0; same && slot < surveyedSlots; slot++) {
      Strand now = world.strands[slot];
      Strand then = surveyed[slot + 1].strand;
      same = now == then || (now != null && then != null && now.thread == then.thread);
    }
    return same;
  }

  private void walkRegion(Region part, @Nullable Strand strand, World world) {
    int first = count;
    nextName = region;
    exportsKept = 0;
    regionSum.reset();
    part.strand = strand;
    part.exports = 0;
    part.words = 0;
    part.modCounts = 0;
    part.holdsModCount = false;
    if (strand != null) {
      add(stackOf(strand, part), part);
    } else if (region == 0) {
      add(refreshed(digests.statics, true), part);
      meetThreads(world);
    }
    for (int next = first; next < count; next++) {
      // What a step has made may change unreported, until that step is over.
      add(refreshed(met[next], isSurveyed(met[next])), part);
    }
    part.high = regionSum.high();
    part.low = regionSum.low();
  }

  /** Any thread can come by another's Thread object. */
  private void meetThreads(World world) {
    for (Strand strand : world.strands) {
      Digest thread = strand == null ? null : digests.of(strand.thread);
      if (thread != null) {
        meet(thread);
      }
    }
  }

  /** A surveyed state's strands never change, while a step's own are read each time. */
  @SuppressWarnings("ReferenceEquality")
  private Digest stackOf(Strand strand, Region part) {
    Digest stack = surveyed[region].stack;
    if (stack == null || stack.part != strand) {
      stack = part.stack == null ? new Digest(strand) : part.stack;
      part.stack = stack;
      stack.part = strand;
      digests.read(stack);
    }
    return stack;
  }

  private Digest refreshed(Digest digest, boolean lasts) {
    if (digest.stale) {
      digests.read(digest);
      digest.stale = !lasts;
    }
    return digest;
  }

  /** The digest's hash says how many names follow it. */
  private void add(Digest digest, Region part) {
    regionSum.add(digest.high, digest.low);
    Digest[] links = digest.links;
    for (int i = 0; i < digest.linkCount; i++) {
      regionSum.add(meet(links[i]));
    }
    if (digest.modCounts != 0) {
      part.modCounts = Hash.mix(part.modCounts, digest.modCounts);
    }
    part.holdsModCount |= digest.holdsModCount;
    part.words += digest.words;
  }

  /** Returns an object's name, which it is given if it has none. */
  private long meet(Digest object) {
    long name = nameOf(object);
    if (name == NAMELESS) {
      return christen(object);
    }
    if (surveying && regionOf(name) != region && !object.exported) {
      object.exported = true;
      surveyed[regionOf(name)].exports++;
      if (object.owner != Census.SHARED) {
        contested.add(object);
      }
    }
    return name;
  }

  private long nameOf(Digest object) {
    if (object.walk == walk) {
      return object.name;
    }
    boolean kept = isSurveyed(object) && surveyed[regionOf(object.surveyedName)].reuse == walk;
    return kept ? object.surveyedName : NAMELESS;
  }

  private long christen(Digest object) {
    long name = nextName;
    nextName += 1 << REGION_BITS;
    object.walk = walk;
    object.name = name;
    if (count == met.length) {
      met = Arrays.copyOf(met, 2 * count);
    }
    met[count++] = object;
    if (surveying) {
      object.survey = survey;
      object.surveyedName = name;
      object.exported = false;
      object.owner = region - 1;
    } else if (isSurveyed(object)) {
      diverged |= regionOf(object.surveyedName) != region;
      exportsKept += object.exported && object.surveyedName == name ? 1 : 0;
    }
    return name;
  }

  private void addIdentities(World world) {
    long sum = 0;
    for (World.Identity known = world.identities; known != null; known = known.next()) {
      long name = nameOfObject(known.object());
      sum += name == NAMELESS ? 0 : Hash.of(name, known.code());
    }
    stateSum.add(sum);
  }

  /** Call when all objects have their names. What was written to garbage does not count. */
  private void addActionWrites(Strand strand) {
    long sum = 0;
    for (Extent extent : strand.actionWrites) {
      long live = nameOfObject(extent.base());
      long name = live == NAMELESS ? constants.idOf(extent.base()) : 2 * live + 2;
      sum += name == 0 ? 0 : Hash.mix(Hash.of(name, extent.from()), extent.to());
    }
    stateSum.add(sum);
  }

  private long nameOfObject(Object object) {
    Digest digest = digests.find(object);
    return digest == null ? NAMELESS : nameOf(digest);
  }

  private static int regionOf(long name) {
    return (int) name & (1 << REGION_BITS) - 1;
  }

  private static Region[] grown(Region[] regions, int length) {
    Region[] more = Arrays.copyOf(regions, length);
    for (int i = regions.length; i < length; i++) {
      more[i] = new Region();
    }
    return more;
  }
}
