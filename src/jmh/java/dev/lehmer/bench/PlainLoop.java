package dev.lehmer.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lehmer.Shuffler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Times short work without JMH, as a user would: from plain loops, in one JVM that sees every size.
 * The JIT compiler then makes other choices, for us and for the peer. Each side's time is its best
 * of many interleaved rounds.
 */
public final class PlainLoop {
  static final String NAME = "PlainLoop";

  private static final int LAUNCHES = 5;
  private static final int WARM_UP_ROUNDS = 100;
  private static final long WARM_UP_NANOS = 1_000_000_000;
  private static final int ROUNDS = 100;
  private static final int ITEMS_PER_ROUND = 100_000;

  /** Beyond this, the time is the garbage collector's, for both sides. */
  private static final int MOST_OBJECTS = 100_000;

  private final Shuffler shuffler = Shuffler.seeded(42);
  private final UniformRandomProvider provider = Peers.xoshiro();
  private final Random random = new Random(42);
  private final List<Race> races = new ArrayList<>();

  /** Keeps results in use. */
  public Object sink;

  private PlainLoop() {}

  /** Prints a row for each race, from this one JVM. Arguments ask for those sizes only. */
  public static void main(String[] arguments) {
    PlainLoop loop = new PlainLoop();
    if (arguments.length > 0) {
      Arrays.stream(arguments).mapToInt(Integer::parseInt).forEach(loop::addEachType);
    } else {
      IntStream.of(2, 3, 5, 13).forEach(loop::addInts);
      IntStream.of(52, 1000, 10_000, 100_000, 1_000_000).forEach(loop::addEachType);
      loop.addLongs(5);
      IntStream.of(2, 5, 52, 10_000).forEach(loop::addList);
      IntStream.of(5, 52, 10_000).forEach(loop::addOneOff);
      loop.addHands();
    }
    long start = System.nanoTime();
    for (int round = 0;
        round < WARM_UP_ROUNDS || System.nanoTime() - start < WARM_UP_NANOS;
        round++) {
      loop.races.forEach(race -> race.run(false));
    }
    for (int round = 0; round < ROUNDS; round++) {
      loop.races.forEach(race -> race.run(true));
    }
    loop.races.forEach(race -> System.out.println(race.result().toCsv()));
  }

  /** The medians and quartiles of several JVMs. */
  static List<Speedup> measure() throws IOException, InterruptedException {
    List<Speedup> rows = new ArrayList<>();
    for (int i = 0; i < LAUNCHES; i++) {
      Comparison.launch(List.of(PlainLoop.class.getName()))
          .lines()
          .map(Speedup::parse)
          .forEach(rows::add);
    }
    return rows.stream()
        .collect(
            groupingBy(
                row -> row.parameters() + row.ours() + row.peer(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(PlainLoop::pool)
        .toList();
  }

  private static Speedup pool(List<Speedup> rows) {
    Speedup first = rows.get(0);
    return new Speedup(
        NAME,
        first.parameters(),
        first.ours(),
        first.peer(),
        percentile(rows, Speedup::median, 50),
        percentile(rows, Speedup::median, 25),
        percentile(rows, Speedup::median, 75),
        percentile(rows, Speedup::ourNanos, 50),
        percentile(rows, Speedup::peerNanos, 50),
        Double.NaN);
  }

  private static double percentile(List<Speedup> rows, ToDoubleFunction<Speedup> field, int p) {
    return StatUtils.percentile(rows.stream().mapToDouble(field).toArray(), p);
  }

  private void addEachType(int n) {
    addInts(n);
    addLongs(n);
    addDoubles(n);
    if (n <= MOST_OBJECTS) {
      addObjects(n);
      addListBesideSampler(n);
    }
  }

  // Each side has a loop of its own, so that its one call can be inlined.
  private void addInts(int n) {
    int[] items = new int[n];
    races.add(
        new Race(
            "lehmerInts",
            "arraySampler",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                ArraySampler.shuffle(provider, items);
              }
            }));
  }

  private void addLongs(int n) {
    long[] items = new long[n];
    races.add(
        new Race(
            "lehmerLongs",
            "arraySampler",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                ArraySampler.shuffle(provider, items);
              }
            }));
  }

  private void addDoubles(int n) {
    double[] items = new double[n];
    races.add(
        new Race(
            "lehmerDoubles",
            "arraySampler",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                ArraySampler.shuffle(provider, items);
              }
            }));
  }

  private void addObjects(int n) {
    Object[] items = Inputs.list(n).toArray();
    races.add(
        new Race(
            "lehmerObjects",
            "arraySampler",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                ArraySampler.shuffle(provider, items);
              }
            }));
  }

  private void addListBesideSampler(int n) {
    List<Integer> items = Inputs.list(n);
    races.add(
        new Race(
            "lehmerList",
            "listSampler",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                ListSampler.shuffle(provider, items);
              }
            }));
  }

  private void addList(int n) {
    List<Integer> items = Inputs.list(n);
    races.add(
        new Race(
            "lehmerList",
            "collectionsShuffle",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                Collections.shuffle(items, random);
              }
            }));
  }

  private void addOneOff(int n) {
    List<Integer> items = Inputs.list(n);
    races.add(
        new Race(
            "lehmerOneOff",
            "collectionsShuffle",
            n,
            times -> {
              for (int i = 0; i < times; i++) {
                Shuffler.seeded(i).shuffle(items);
              }
            },
            times -> {
              for (int i = 0; i < times; i++) {
                Collections.shuffle(items, new Random(i));
              }
            }));
  }

  private void addHands() {
    int[] balls = Inputs.ints(49);
    PermutationSampler sampler = new PermutationSampler(provider, 49, 6);
    IntConsumer peer =
        times -> {
          for (int i = 0; i < times; i++) {
            sink = sampler.sample();
          }
        };
    races.add(
        new Race(
            "lehmerDeal",
            "permutationSampler",
            49,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.deal(balls, 6);
              }
            },
            peer));
    races.add(
        new Race(
            "lehmerDealAndCopy",
            "permutationSampler",
            49,
            times -> {
              for (int i = 0; i < times; i++) {
                shuffler.deal(balls, 6);
                sink = Arrays.copyOf(balls, 6);
              }
            },
            peer));
    races.add(
        new Race(
            "lehmerSample",
            "permutationSampler",
            49,
            times -> {
              for (int i = 0; i < times; i++) {
                sink = shuffler.sample(49, 6);
              }
            },
            peer));
  }

  /** Ours and a peer, each a loop that is told how many times to run. */
  private static final class Race {
    private final String ours;
    private final String peer;
    private final int n;
    private final IntConsumer ourLoop;
    private final IntConsumer peerLoop;
    private double ourBest = Double.POSITIVE_INFINITY;
    private double peerBest = Double.POSITIVE_INFINITY;

    Race(String ours, String peer, int n, IntConsumer ourLoop, IntConsumer peerLoop) {
      this.ours = ours;
      this.peer = peer;
      this.n = n;
      this.ourLoop = ourLoop;
      this.peerLoop = peerLoop;
    }

    void run(boolean counts) {
      double ourNanos = time(ourLoop);
      double peerNanos = time(peerLoop);
      if (counts) {
        ourBest = Math.min(ourBest, ourNanos);
        peerBest = Math.min(peerBest, peerNanos);
      }
    }

    Speedup result() {
      double ratio = peerBest / ourBest;
      return new Speedup(
          NAME, "n=" + n, ours, peer, ratio, ratio, ratio, ourBest, peerBest, Double.NaN);
    }

    private double time(IntConsumer loop) {
      int times = Math.max(1, ITEMS_PER_ROUND / n);
      long start = System.nanoTime();
      loop.accept(times);
      return (double) (System.nanoTime() - start) / times;
    }
  }
}
