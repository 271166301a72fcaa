package snsim.benchmarks;

import java.util.function.LongSupplier;
import snsim.kernel.phold.Phold;
import umontreal.ssj.simevents.eventlist.BinaryTree;
import umontreal.ssj.simevents.eventlist.Henriksen;
import umontreal.ssj.simevents.eventlist.RedblackTree;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** The other Java implementations of PHOLD. Each is timed in a JVM of its own, as snsim is. */
public enum JavaPeer {
  BARE_LOOP,
  SSJ_SPLAY_TREE,
  SSJ_BINARY_TREE,
  SSJ_RED_BLACK_TREE,
  SSJ_HENRIKSEN;

  /** Takes a peer, the processes, the events of each and the end, and prints events a second. */
  public static void main(String[] args) {
    Phold model = new Phold(Integer.parseInt(args[1]), Integer.parseInt(args[2]), 1);
    LongSupplier run = valueOf(args[0]).prepare(model, Integer.parseInt(args[3]));
    long start = System.nanoTime();
    long events = run.getAsLong();
    System.out.println("{\"events_per_s\": " + events * 1e9 / (System.nanoTime() - start) + "}");
  }

  LongSupplier prepare(Phold model, int end) {
    return switch (this) {
      case BARE_LOOP -> new BarePhold(model, end);
      case SSJ_SPLAY_TREE -> new SsjPhold(model, end, new SplayTree());
      case SSJ_BINARY_TREE -> new SsjPhold(model, end, new BinaryTree());
      case SSJ_RED_BLACK_TREE -> new SsjPhold(model, end, new RedblackTree());
      case SSJ_HENRIKSEN -> new SsjPhold(model, end, new Henriksen());
    };
  }
}
